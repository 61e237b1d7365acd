import {
  attributeCode,
  className,
  DocblockEditor,
  defineTransform,
  refuse,
  safe,
  waitFor,
} from '#editing';
import type { LibraryVersion } from '#project';
import { unmetRequirement } from '#project';
import { findAttribute } from '#syntax';
import { requiredTag } from '../../rules/migrate/symfony-required.ts';

const REQUIRED = 'Symfony\\Contracts\\Service\\Attribute\\Required';

const CONTAINER: LibraryVersion = {
  name: 'Symfony',
  packages: ['symfony/dependency-injection', 'symfony/symfony'],
  since: [5, 2, 0],
};

export const convertRequiredTag = defineTransform(requiredTag, {
  explanation: `Writes \`#[Required]\` (safe). A method that inherits the tag through \`{@inheritdoc}\`
    inherits the attribute in the same way.`,
  fix({ declaration, tag }, { file, project, symbols }) {
    const upgrade = unmetRequirement(project, file.path, { php: 800, library: CONTAINER });
    if (upgrade) return waitFor(upgrade);
    if (!symbols.findClass(REQUIRED))
      return refuse(`${REQUIRED} was not found; require symfony/service-contracts`);
    if (declaration.kind === 'propertyList' && declaration.properties.length > 1)
      return refuse('the docblock is for the first property, but an attribute would be for all');
    const attributes = findAttribute(declaration, REQUIRED)
      ? []
      : [attributeCode(className(REQUIRED))];
    return safe(new DocblockEditor(file).replaceWithAttributes(declaration, tag, attributes));
  },
});
