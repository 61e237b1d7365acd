import { defineRule } from '#analysis';
import {
  CHECK_INJECTABLE_VERSION,
  INJECTABLE_VERSION,
} from '#frameworks/php-language-extensions/attributes';
import type { ClassInfo } from '#symbols';
import { classNamesIn, findAttribute, isConstructor, type Method, type Parameter } from '#syntax';
import { classesHeldBy, signatureOfMethod } from '#types';
import { isExempt } from './calls/callers.ts';
import { mayMeet } from './library/presence.ts';

export interface Injection {
  parameter: Parameter;
  /** The class that is taken, and the one that should be. */
  concrete: ClassInfo;
  injectable: ClassInfo;
  /** 0 for the object itself, 1 for a collection of it, and so on. */
  depth: number;
}

export const injectableVersion = defineRule<Injection>({
  id: 'attributes/injectable-version',
  summary: 'A dependency is taken by a subtype of its `#[InjectableVersion]` type.',
  explanation: `The rule looks at constructors and at methods with \`#[CheckInjectableVersion]\`: at native types, and
    at PHPDoc, collections included.`,
  knownAs: ['phpExtensionLibrary.injectableVersion'],
  check(context) {
    const injects = context.file.nodesOf('method').some(isInjectionPoint);
    if (!injects || !mayMeet(context, INJECTABLE_VERSION)) return {};
    return {
      method(node) {
        const { file, symbols, types, report } = context;
        if (!isInjectionPoint(node) || isExempt(context, node)) return;
        const method = symbols.methodOf(node, file);
        const { parameters } = signatureOfMethod(types.system, method);
        for (const [position, { type }] of parameters.entries()) {
          const parameter = node.parameters[position] as Parameter;
          for (const { info: concrete, depth } of classesHeldBy(types.system, type)) {
            const injectable = injectableVersionOf(concrete);
            if (!injectable) continue;
            const at =
              classNamesIn(parameter.type).find(({ resolved }) => concrete.is(resolved)) ??
              parameter.name;
            const message = `${method} takes ${concrete} in $${parameter.name.text}; use its injectable version, ${injectable}.`;
            report(at, message, { parameter, concrete, injectable, depth });
          }
        }
      },
    };
  },
});

export function isInjectionPoint(method: Method): boolean {
  return isConstructor(method) || findAttribute(method, CHECK_INJECTABLE_VERSION) !== undefined;
}

export function injectableVersionOf(info: ClassInfo): ClassInfo | undefined {
  return info.attribute(INJECTABLE_VERSION)
    ? undefined
    : info.ancestors.find((above) => above.attribute(INJECTABLE_VERSION));
}
