import {
  type ClassInfo,
  callsMethod,
  defineRule,
  enclosing,
  enclosingClass,
  hasModifier,
  isFunctionLike,
  type Method,
  type Node,
  type StaticCall,
  sameName,
} from '../../../src/api/index.ts';
import { descendsFrom, isDrupalCall, isTestClass } from '../code.ts';
import { isTestPath, type Site } from '../extensions.ts';
import { factoryOf } from '../injection/factories.ts';
import { instantiationsOf } from '../instantiations.ts';
import { servicesWithClass } from '../services.ts';

/** What Drupal, PHP or PHPUnit builds without asking the container. */
const WITHOUT_INJECTION = [
  'PHPUnit\\Framework\\Test',
  'Drupal\\TestSite\\TestSetupInterface',
  'Drupal\\Core\\Entity\\EntityInterface',
  'Drupal\\Core\\TypedData\\TypedDataInterface',
  'Drupal\\Core\\StreamWrapper\\StreamWrapperInterface',
  'Drupal\\Core\\DependencyInjection\\ServiceProviderInterface',
  'Drupal\\Core\\DependencyInjection\\ServiceModifierInterface',
];

/** Their names alone tell that injection is possible, even where core is not installed. */
const WITH_INJECTION = [
  'Drupal\\Core\\Block\\BlockBase',
  'Drupal\\Core\\Controller\\ControllerBase',
  'Drupal\\Core\\Form\\ConfigFormBase',
  'Drupal\\Core\\Form\\FormBase',
];

export const globalCall = defineRule<{ call: StaticCall; method: Method; owner: ClassInfo }>({
  id: 'drupal/global-call',
  summary: 'A class calls `\\Drupal::` where it could have the service injected.',
  explanation: `The call hides a dependency, and a unit test of the class then needs a container.
    Nothing is reported where injection is not possible: in functions, static code, traits, enums,
    tests, entities, typed data such as field items, stream wrappers, service providers,
    \`__wakeup()\`, and objects that the project itself builds with \`new\`.`,
  knownAs: ['globalDrupalDependencyInjection.useDependencyInjection'],
  check: (context) => ({
    staticCall(call) {
      const { file, types, report } = context;
      if (!isDrupalCall(call) || isAboutContainer(call)) return;
      const method = instanceMethodAround(call);
      const owner = method && types.classAt(call);
      if (!owner || !canBeInjected(context, owner)) return;
      const name = `\\Drupal::${file.textOf(call.name)}()`;
      report(call, `${owner} calls ${name}; use dependency injection instead.`, {
        call,
        method,
        owner,
      });
    },
  }),
});

/** Such a call asks for no service, so there is nothing to inject. */
function isAboutContainer(call: StaticCall): boolean {
  if (callsMethod(call, 'getContainer')) return call.parent?.kind !== 'methodCall';
  return ['hasContainer', 'setContainer', 'unsetContainer'].some((name) => callsMethod(call, name));
}

function instanceMethodAround(call: StaticCall): Method | undefined {
  const method = enclosing(call, 'method');
  if (!method || method.parent !== enclosingClass(call)) return undefined;
  if (['__wakeup', '__unserialize'].some((name) => sameName(method.name.text, name)))
    return undefined;
  for (let node: Node = call; node !== method.parent; node = node.parent as Node) {
    if (isFunctionLike(node) && hasModifier(node, 'static')) return undefined;
  }
  return method;
}

function canBeInjected(site: Site, owner: ClassInfo): boolean {
  if (owner.kind !== 'class' || owner.summary.isAnonymous) return false;
  if (isTestClass(owner)) return false;
  if (descendsFrom(owner, ...WITHOUT_INJECTION)) return false;
  if (factoryOf(owner) || descendsFrom(owner, ...WITH_INJECTION)) return true;
  if (servicesWithClass(site, owner).length > 0) return true;
  if (WITHOUT_INJECTION.some((name) => owner.isSubtypeOf(name) === 'unknown')) return false;
  return instantiationsOf(site, owner).every(({ path }) => isTestPath(path));
}
