import { defineRule } from '#analysis';
import { PACKAGE } from '#frameworks/php-language-extensions/attributes';
import { describeNamespace } from '#frameworks/php-language-extensions/namespace-limit';
import { sameName } from '#syntax';
import { markedCalls } from './calls/attributed-calls.ts';
import { isExempt } from './calls/callers.ts';

export const packageVisibility = defineRule({
  id: 'attributes/package',
  summary: 'A `#[Package]` method is called from another namespace.',
  explanation: `\`#[Package]\` limits a method, or each public method of a class, to the namespace of the class on
    which it is called. Sub-namespaces are outside it.`,
  knownAs: ['phpExtensionLibrary.package'],
  check: (context) =>
    markedCalls(context, PACKAGE, ({ node, at, target, callee }) => {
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
