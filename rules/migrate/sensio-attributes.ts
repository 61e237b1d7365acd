import { defineRule } from '#analysis';
import type { Attribute } from '#syntax';
import { namespaceOf, sameName, shortName } from '#syntax';
import { SENSIO_NAMESPACE } from './annotations/libraries.ts';

export const sensioAttribute = defineRule<Attribute>({
  id: 'migrate/sensio-attributes',
  summary: 'A controller has an attribute of SensioFrameworkExtraBundle.',
  explanation: `The bundle is abandoned and does not run on Symfony 7. Symfony has \`IsGranted\`,
    \`MapEntity\`, \`Template\` and \`Cache\` of its own from 6.2 on.`,
  isMigration: true,
  blocks: () => 'Symfony 7',
  check: ({ report }) => ({
    attribute(attribute) {
      const { resolved } = attribute.name;
      if (!sameName(namespaceOf(resolved), SENSIO_NAMESPACE)) return;
      report(
        attribute.name,
        `Sensio's #[${shortName(resolved)}] does not run on Symfony 7.`,
        attribute,
      );
    },
  }),
});
