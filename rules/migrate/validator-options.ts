import { defineRule } from '#analysis';
import type { ClassInfo } from '#symbols';
import type { ArrayLiteral, Attribute, Name, New } from '#syntax';
import { shortName } from '#syntax';

export interface OptionsArray {
  holder: Attribute | New;
  constraint: ClassInfo;
  options: ArrayLiteral;
}

export const optionsArray = defineRule<OptionsArray>({
  id: 'migrate/validator-options',
  summary: 'A validation constraint is given an array of options.',
  explanation: `Symfony 7.3 deprecates \`new Length(['min' => 3])\`, 7.4 deprecates
    \`new Choice(['a', 'b'])\`, and Symfony 8 takes neither. The rule looks at attributes and at
    \`new\`, for constraints whose constructor is a library's. A constraint of the project's own is reported
    once Symfony 7.3 is installed.`,
  isMigration: true,
  blocks: () => 'Symfony 8',
  check({ file, project, symbols, report }) {
    const validator = project.userOf(file.path, ['symfony/validator'])?.composer;
    const areArraysDeprecated = validator?.hasAtLeast('symfony/validator', [7, 3, 0]) === true;
    const check = (holder: Attribute | New, name: Name) => {
      const [first] = holder.arguments?.items ?? [];
      const isOptions = first && !first.isSpread && (!first.name || first.name.text === 'options');
      if (!isOptions || first.value.kind !== 'array') return;
      const constraint = symbols.findClass(name.resolved);
      if (!constraint || !holdsOptions(constraint, first.value)) return;
      // The project's own constraint needs a constructor first, which only Symfony 7.3 asks for.
      if (constraint.place.origin === 'project' && !areArraysDeprecated) return;
      const message = `${shortName(constraint.name)} is given an array of options; use named arguments.`;
      report(name, message, { holder, constraint, options: first.value });
    };
    return {
      attribute: (node) => check(node, node.name),
      new: (node) => node.class.kind === 'name' && check(node, node.class),
    };
  },
});

function holdsOptions(constraint: ClassInfo, { items }: ArrayLiteral): boolean {
  if (constraint.isSubtypeOf('Symfony\\Component\\Validator\\Constraint') !== 'yes') return false;
  if (constraint.methods.find('__construct')?.writtenIn.place.origin !== 'vendor') return false;
  const isA = (name: string) =>
    constraint.isSubtypeOf(`Symfony\\Component\\Validator\\Constraints\\${name}`) === 'yes';
  const keys = items.flatMap((item) => (item?.key?.kind === 'string' ? item.key.value : []));
  if (keys.length === 0) return items.length > 0 && isA('Choice');
  // The keys of `new Collection(['name' => …])` are the names of fields.
  return !isA('Collection') || keys.includes('fields');
}
