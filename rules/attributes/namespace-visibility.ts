import * as v from 'valibot';
import { defineRule } from '#analysis';
import { NAMESPACE_VISIBILITY } from '#frameworks/php-language-extensions/attributes';
import {
  allows,
  describeLimit,
  describeNamespace,
  limitOf,
} from '#frameworks/php-language-extensions/namespace-limit';
import { setting } from '#project';
import type { AttributeSummary, ClassInfo } from '#symbols';
import { type Node, type Range, supertypeNamesOf } from '#syntax';
import { onCallsWithAttribute } from './calls/attributed-calls.ts';
import { isExempt } from './calls/callers.ts';

const options = {
  extending: setting(
    'On a class or interface, also limit who may extend or implement it.',
    v.boolean(),
    false,
  ),
};

export const namespaceVisibility = defineRule<void, typeof options>({
  id: 'attributes/namespace-visibility',
  summary: 'A method is called from outside the namespace that `#[NamespaceVisibility]` allows.',
  explanation: `\`#[NamespaceVisibility]\` allows calls of a method only from one namespace and
    its sub-namespaces. By default that is the namespace of the class on which the method is
    called. On a class, it applies to every public method that has no such attribute of its own.`,
  knownAs: ['phpExtensionLibrary.namespace'],
  options,
  check(context) {
    const { file, symbols, report } = context;
    const checkAccess = (
      attribute: AttributeSummary | undefined,
      owner: ClassInfo,
      node: Node,
      at: Range,
      action: string,
    ) => {
      const limit = attribute && limitOf(attribute, owner.namespace, symbols);
      const { namespace } = file.scopeAt(node.start);
      if (!limit || allows(limit, namespace) || isExempt(context, node)) return false;
      report(
        at,
        `${action} only from ${describeLimit(limit)}, not from ${describeNamespace(namespace)}.`,
      );
      return true;
    };
    return {
      ...onCallsWithAttribute(
        context,
        NAMESPACE_VISIBILITY,
        ({ node, at, target, callee, onMethod, onClass }) =>
          checkAccess(onMethod ?? onClass, target.receiver, node, at, `${callee} can be called`),
      ),
      class(node) {
        if (!context.options.extending) return;
        for (const name of supertypeNamesOf(node)) {
          const supertype = symbols.findClass(name.resolved);
          if (supertype)
            checkAccess(
              supertype.attribute(NAMESPACE_VISIBILITY),
              supertype,
              node,
              node.name ?? name,
              `${supertype} can be extended`,
            );
        }
      },
    };
  },
});
