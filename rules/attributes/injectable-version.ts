import { defineRule } from '#analysis';
import {
  CHECK_INJECTABLE_VERSION,
  INJECTABLE_VERSION,
} from '#frameworks/php-language-extensions/attributes';
import type { ClassInfo } from '#symbols';
import { classNamesIn, findAttribute, isConstructor, type Method, type Parameter } from '#syntax';
import { classesHeldBy, signatureOfMethod } from '#types';
import { isExempt } from './calls/callers.ts';
import { mayBeAffectedBy } from './library/presence.ts';

/** A parameter that takes a concrete class, as in `__construct(DiskStore $store)`. */
export interface Injection {
  parameter: Parameter;
  /** The class that the parameter takes: `DiskStore`. */
  concrete: ClassInfo;
  /** Its supertype with `#[InjectableVersion]`, which the parameter should take: `Store`. */
  injectable: ClassInfo;
  /** 0 for `DiskStore`, 1 for `list<DiskStore>`, and so on. */
  depth: number;
}

export const injectableVersion = defineRule<Injection>({
  id: 'attributes/injectable-version',
  summary: 'A dependency is taken by a subtype of its `#[InjectableVersion]` type.',
  explanation: `If \`Store\` has \`#[InjectableVersion]\`, code should depend on \`Store\`, not on
    a subtype such as \`DiskStore\`. The rule checks the parameters of constructors and of methods
    with \`#[CheckInjectableVersion]\`. It reads native types and PHPDoc, including collections
    such as \`list<DiskStore>\`.`,
  knownAs: ['phpExtensionLibrary.injectableVersion'],
  check(context) {
    const hasInjectionPoint = context.file.nodesOf('method').some(isInjectionPoint);
    if (!hasInjectionPoint || !mayBeAffectedBy(context, INJECTABLE_VERSION)) return {};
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

/** The ancestor with `#[InjectableVersion]`, unless the class has that attribute itself. */
export function injectableVersionOf(info: ClassInfo): ClassInfo | undefined {
  return info.attribute(INJECTABLE_VERSION)
    ? undefined
    : info.ancestors.find((ancestor) => ancestor.attribute(INJECTABLE_VERSION));
}
