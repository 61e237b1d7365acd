/**
 * A constructor for an annotation class of the project's that has only public properties. Doctrine sets
 * those itself, but PHP hands an attribute's arguments to the constructor. The class is also marked
 * `@NamedArgumentConstructor`, so that the annotations which remain keep working.
 */
import type { Analysis } from '#analysis';
import { type Edit, insertionAt, MemberEditor, type Piece } from '#editing';
import { type LibraryVersion, unmetRequirement } from '#project';
import { type ClassInfo, locateClass } from '#symbols';
import {
  type ClassDeclaration,
  hasModifier,
  type PhpFile,
  type Property,
  type PropertyList,
} from '#syntax';
import { Binder } from '../../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import type { NamedArgument } from '../../../rules/migrate/binding/values.ts';

const NAMED_ARGUMENTS: LibraryVersion = {
  name: 'doctrine/annotations',
  packages: ['doctrine/annotations'],
  since: [1, 12, 0],
};

/** The edits rest on the class alone, so every use of it makes the same ones. */
export function constructorFor(
  analysis: Analysis,
  info: ClassInfo,
  given: readonly NamedArgument[],
): { edits: Edit[]; arguments: NamedArgument[] } {
  const located = info.place.origin === 'project' && locateClass(analysis.sources, info);
  if (!located) throw new CannotMigrate(`${info.name} has no constructor to take the arguments`);
  const { file, node } = located;
  const properties = publicPropertiesOf(node);
  const obstacle = obstacleTo(analysis, info, file, properties);
  if (obstacle)
    throw new CannotMigrate(
      `${info.name} needs a constructor, which phplx cannot add: ${obstacle}`,
    );
  const names = properties.map(({ name }) => name.text);
  // Doctrine gives a value without a name to the property `value`, or else to the first.
  const list = given.map((each) =>
    each.name === 'value' && !names.includes('value') ? { ...each, name: names[0] ?? '' } : each,
  );
  for (const argument of list) checkArgument(analysis, info, argument);
  const constructorEdit = new MemberEditor(file).addMethod(node, {
    doc: [],
    head: 'public function __construct',
    parameters: properties.map((property) => parameterFor(file, property)),
    body: names.map((name) => [`$this->${name} = $${name};`]),
  });
  return {
    edits: [namedArgumentsTag(file, node), constructorEdit],
    arguments: list.map((each, index) => ({
      ...each,
      isPositional: each.isPositional && names[index] === each.name,
    })),
  };
}

function publicPropertiesOf(node: ClassDeclaration): Property[] {
  const isPublic = (list: PropertyList) =>
    !(['private', 'protected', 'static'] as const).some((name) => hasModifier(list, name));
  return node.members.flatMap((member) =>
    member.kind === 'propertyList' && isPublic(member) ? member.properties : [],
  );
}

function obstacleTo(
  { project, symbols }: Analysis,
  info: ClassInfo,
  file: PhpFile,
  properties: readonly Property[],
): string | undefined {
  if (info.methods.has('__construct') !== 'no') return 'it has one without parameters';
  if (info.summary.parent || info.traits.length > 0 || symbols.descendantsOf(info).length > 0)
    return 'it shares its properties with a parent, a trait or a subclass';
  const unset = properties.find((each) => (each.parent as PropertyList).type && !each.default);
  if (unset) return `$${unset.name.text} has a type and no default`;
  if (properties.findIndex(({ name }) => name.text === 'value') > 0)
    return '$value is not its first property';
  if (
    /@(?:Required|Enum|Attributes)\b/.test(file.textOf(properties[0]?.parent?.parent ?? file.root))
  )
    return 'Doctrine checks its @Required, @Enum or @Attributes, and PHP would not';
  return unmetRequirement(project, file.path, { library: NAMED_ARGUMENTS })?.reason;
}

function checkArgument(
  { symbols }: Analysis,
  info: ClassInfo,
  { name, value }: NamedArgument,
): void {
  const property = info.properties.find(name);
  if (property?.visibility !== 'public')
    throw new CannotMigrate(`${info.name} has no public property "${name}"`);
  const binder = new Binder(symbols);
  // For `@var array` or `@var string[]`, Doctrine wraps a single value in an array.
  const isList = /@var\s+(?:array(?:<\S*)?|\S*\[\])\s/.test(property.summary.doc ?? '');
  const type = isList ? 'array' : property.summary.type;
  if (binder.fits(binder.typeOf(value), type, info) !== 'yes')
    throw new CannotMigrate(`the argument "${name}" must be of the type ${type}`);
}

function parameterFor(file: PhpFile, property: Property): Piece[] {
  const { type } = property.parent as PropertyList;
  const value = property.default ? file.textOf(property.default) : 'null';
  return [type ? `${file.textOf(type)} ` : '', `$${property.name.text} = ${value}`];
}

function namedArgumentsTag(file: PhpFile, node: ClassDeclaration): Edit {
  const tag = node.doc && file.docblock(node.doc).tags.find(({ name }) => name === 'Annotation');
  if (!tag) throw new CannotMigrate(`the @Annotation of ${node.fullName} does not start a line`);
  const margin = file.textOf({ start: file.lineStart(tag.start), end: tag.start });
  const gap = margin.includes('/') ? ' ' : file.lineEndingAt(tag.start) + margin;
  return insertionAt(file, tag.start + '@Annotation'.length, gap, '@NamedArgumentConstructor');
}
