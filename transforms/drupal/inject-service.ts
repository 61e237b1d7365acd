import { defineTransform, php, refuse, unsafe } from '#editing';
import type { ClassDeclaration } from '#syntax';
import { globalCall } from '../../rules/drupal/global-call.ts';
import { problemInInfoFile } from '../../rules/drupal/site/extensions.ts';
import { problemInServices } from '../../rules/drupal/site/services.ts';
import { accessToService } from './injection/access.ts';
import { dependencyOn } from './injection/dependency.ts';
import { requestedServiceOf } from './injection/requested-service.ts';
import { targetOf } from './injection/wiring.ts';

const CAUTION =
  'the service is now built with the class; rebuild the container, and check any outside code that builds the class itself';

export const injectService = defineTransform(globalCall, {
  explanation: `Unsafe. Turns \`\\Drupal::service()\`, and shortcuts such as
    \`\\Drupal::config()\`, into constructor injection. The same fix changes or writes \`create()\`,
    or adds the argument in \`services.yml\`, whose comments and layout stay. A service that the
    class already has is reused. There is no fix if the service is unknown, is not shared, itself
    depends on this class, or comes from a module that this one does not depend on. Nor is there one
    if a subclass, a \`new\` or a service provider relies on the constructor as it is.`,
  fix({ call, method, owner }, context) {
    const { file, edit } = context;
    const request = requestedServiceOf(call, context.typesOf(file));
    if (!request) return refuse('the call does not stand for one fixed service');
    const problem = problemInServices(context) ?? problemInInfoFile(context, file.path);
    if (problem) return refuse(problem);
    const dependency = dependencyOn(context, request.id, owner);
    if (dependency.kind === 'refusal') return dependency;
    const target = targetOf(context, file, owner, method.parent as ClassDeclaration);
    const access = accessToService(target, dependency, call, method);
    if (access.kind === 'refusal') return access;
    const { kind, name, edits } = access;
    const code = kind === 'property' ? php.expression`$this->${name}` : php.expression`$${name}`;
    // In `\Drupal::service('x')()`, a bare `$this->x()` would call a method, so write
    // `($this->x)()`.
    const isInvoked = call.parent?.kind === 'call' && call.parent.callee === call;
    const pieces = isInvoked && !request.suffix ? ['(', code, ')'] : [code, request.suffix];
    return unsafe(CAUTION, edit.replace(request.range, ...pieces), edits);
  },
});
