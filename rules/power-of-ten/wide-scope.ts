import { defineRule } from '#analysis';
import {
  type ClassDeclaration,
  type Declaration,
  hasModifier,
  type Identifier,
  isConstructor,
  toBytes,
} from '#syntax';
import { limit, names } from './options/kinds.ts';

export const wideScope = defineRule({
  id: 'power-of-ten/wide-scope',
  summary: 'A class has too many properties, or a public one.',
  explanation: `Rule 6. Data that few can reach has few places in which it can go wrong. The properties
    that a class or trait declares itself are counted, promoted ones too.`,
  options: {
    maxClassProperties: limit('The most properties that a class may declare.', 10),
    allowedPublicProperties: names('The properties that may be public. `*` stands for any text.', [
      'id',
      'name',
      'created_at',
      'updated_at',
    ]),
  },
  check: ({ file, symbols, options, report }) => ({
    class(node) {
      const properties = node.classKind === 'interface' ? [] : propertiesOf(node);
      if (properties.length === 0) return;
      const owner = symbols.classOf(node, file);
      const most = options.maxClassProperties;
      if (properties.length > most)
        report(
          node.name ?? node,
          `${owner} has ${properties.length} properties; the limit is ${most}.`,
        );
      for (const { name, holder } of properties) {
        if (hasModifier(holder, 'private') || hasModifier(holder, 'protected')) continue;
        if (!options.allowedPublicProperties.some((pattern) => matches(pattern, name.text)))
          report(name, `${owner}::$${name.text} is public; make it private or protected.`);
      }
    },
  }),
});

function propertiesOf({ members }: ClassDeclaration): { name: Identifier; holder: Declaration }[] {
  return members.flatMap((member): { name: Identifier; holder: Declaration }[] => {
    if (member.kind === 'propertyList')
      return member.properties.map(({ name }) => ({ name, holder: member }));
    const parameters = member.kind === 'method' && isConstructor(member) ? member.parameters : [];
    return parameters
      .filter(({ modifiers, hooks }) => modifiers.length + hooks.length > 0)
      .map((holder) => ({ name: holder.name, holder }));
  });
}

function matches(pattern: string, name: string): boolean {
  const parts = toBytes(pattern).split('*');
  return new RegExp(`^${parts.map((part) => part.replace(/\W/g, '\\$&')).join('.*')}$`).test(name);
}
