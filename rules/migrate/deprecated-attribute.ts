import { defineRule } from '#analysis';
import type { Attribute } from '#syntax';
import { isInNamespace } from '#syntax';
import type { AttributeSuccessor } from './deprecations/attribute-successors.ts';
import { successorOfAttribute } from './deprecations/attribute-successors.ts';

interface Finding {
  attribute: Attribute;
  successor: AttributeSuccessor;
}

/** These have rules of their own, which know more than their classes say. */
const OWN_RULES = ['PHPUnit', 'Sensio', 'DaveLiddament'];

export const deprecatedAttributeClass = defineRule<Finding>({
  id: 'migrate/deprecated-attribute',
  summary: 'The class of an attribute is deprecated, or an upgrade has removed it.',
  explanation: `The rule reads the attribute's class, in \`vendor/\` or in the project, so it works for
    any library. It also knows the attributes that Symfony 7 and 8 have removed.`,
  isMigration: true,
  blocks: ({ successor }) => successor.blocks,
  check: (context) => ({
    attribute(attribute) {
      const { resolved } = attribute.name;
      if (OWN_RULES.some((namespace) => isInNamespace(resolved, namespace))) return;
      const successor = successorOfAttribute(context, attribute);
      if (!successor) return;
      const advice = successor.replacement ? `; use #[${successor.replacement.to}]` : '';
      context.report(attribute.name, `#[${resolved}] is deprecated${advice}.`, {
        attribute,
        successor,
      });
    },
  }),
});
