import { defineRule } from '#analysis';
import { LIBRARY_NAMESPACE } from '#frameworks/php-language-extensions/attributes';
import { type Attribute, qualify, sameName } from '#syntax';
import { signatureOf } from './library/signatures.ts';

export const unimported = defineRule<{ attribute: Attribute; intendedClass: string }>({
  id: 'attributes/unimported',
  summary: 'An attribute such as `#[Friend]` or `#[Override]` is not imported, so it does nothing.',
  explanation: `In the namespace \`App\`, \`#[Friend]\` without a \`use\` statement means
    \`App\\Friend\`. PHP does not complain that this class is missing, so the attribute silently
    does nothing.`,
  knownAs: ['attribute.notFound', 'UndefinedAttributeClass'],
  check: ({ file, symbols, report }) => ({
    attribute(attribute) {
      const { text, resolved } = attribute.name;
      const signature = signatureOf(qualify(LIBRARY_NAMESPACE, text));
      const isInCurrentNamespace = sameName(
        resolved,
        qualify(file.scopeAt(attribute.start).namespace, text),
      );
      if (
        !signature ||
        !isInCurrentNamespace ||
        signatureOf(resolved) ||
        symbols.isClassDeclared(resolved)
      )
        return;
      const message = `#[${text}] is not imported: it means ${resolved}, which does not exist, so it does nothing.`;
      report(attribute.name, message, { attribute, intendedClass: signature.fullName });
    },
  }),
});
