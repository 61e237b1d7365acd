import { defineRule } from '#analysis';
import { PACKAGE } from '#frameworks/php-language-extensions/attributes';
import { describeNamespace } from '#frameworks/php-language-extensions/namespace-limit';
import { sameName } from '#syntax';
import { onCallsWithAttribute } from './calls/attributed-calls.ts';
import { isExempt } from './calls/callers.ts';

export const packageVisibility = defineRule({
  id: 'attributes/package',
  summary: 'A `#[Package]` method is called from another namespace.',
  explanation: `\`#[Package]\` allows calls of a method only from the namespace of the class on
    which it is called, and not from sub-namespaces. On a class, it applies to every public
    method.`,
  knownAs: ['phpExtensionLibrary.package'],
  check: (context) =>
    onCallsWithAttribute(context, PACKAGE, ({ node, at, target, callee }) => {
      const { namespace } = context.file.scopeAt(node.start);
      if (sameName(namespace, target.receiver.namespace) || isExempt(context, node)) return false;
      const allowed = describeNamespace(target.receiver.namespace);
      context.report(
        at,
        `${callee} can be called only from ${allowed}, not from ${describeNamespace(namespace)}.`,
      );
      return true;
    }),
});
