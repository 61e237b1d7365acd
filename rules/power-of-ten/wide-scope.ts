import { defineRule } from '#analysis';
import { isPromoted } from '#symbols';
import {
  type ClassDeclaration,
  type Declaration,
  hasModifier,
  type Identifier,
  isConstructor,
  toBytes,
} from '#syntax';
import { limitOption, nameListOption } from './options/kinds.ts';

export const wideScope = defineRule({
  id: 'power-of-ten/wide-scope',
  summary: 'A class has too many properties, or a public one.',
  explanation: `Rule 6. The less code can reach a piece of data, the fewer places there are in
    which it can go wrong. The rule counts the properties that a class or trait declares itself,
    including promoted ones.`,
  options: {
    maxClassProperties: limitOption('The most properties that a class may declare.', 10),
    allowedPublicProperties: nameListOption(
      'The properties that may be public. `*` stands for any text.',
      ['id', 'name', 'created_at', 'updated_at'],
    ),
  },
  check: ({ file, symbols, options, report }) => ({
    class(node) {
      const properties = node.classKind === 'interface' ? [] : propertiesOf(node);
      if (properties.length === 0) return;
      const owner = symbols.classOf(node, file);
      const maximum = options.maxClassProperties;
      if (properties.length > maximum)
        report(
          node.name ?? node,
          `${owner} has ${properties.length} properties; the limit is ${maximum}.`,
        );
      for (const { name, declaration } of properties) {
        if (hasModifier(declaration, 'private') || hasModifier(declaration, 'protected')) continue;
        if (!options.allowedPublicProperties.some((pattern) => matchesWildcard(pattern, name.text)))
          report(name, `${owner}::$${name.text} is public; make it private or protected.`);
      }
    },
  }),
});

function propertiesOf({
  members,
}: ClassDeclaration): { name: Identifier; declaration: Declaration }[] {
  return members.flatMap((member): { name: Identifier; declaration: Declaration }[] => {
    if (member.kind === 'propertyList')
      return member.properties.map(({ name }) => ({ name, declaration: member }));
    const parameters = member.kind === 'method' && isConstructor(member) ? member.parameters : [];
    return parameters
      .filter(isPromoted)
      .map((declaration) => ({ name: declaration.name, declaration }));
  });
}

function matchesWildcard(pattern: string, name: string): boolean {
  const parts = toBytes(pattern).split('*');
  return new RegExp(`^${parts.map((part) => part.replace(/\W/g, '\\$&')).join('.*')}$`).test(name);
}
