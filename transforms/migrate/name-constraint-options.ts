import type { Fix, TransformContext } from '#editing';
import { defineTransform, graded, removeArrayBrackets, safe, waitFor } from '#editing';
import type { LibraryVersion } from '#project';
import { unmetRequirement } from '#project';
import type { Argument, Node } from '#syntax';
import { keywordValue } from '#syntax';
import {
  Binder,
  constructorParametersOf,
  parameterFor,
} from '../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../rules/migrate/binding/cannot-migrate.ts';
import type { NamedArgument } from '../../rules/migrate/binding/values.ts';
import type { OptionsArray } from '../../rules/migrate/validator-options.ts';
import { optionsArray } from '../../rules/migrate/validator-options.ts';
import { orRefusal } from './annotations/or-refusal.ts';
import { codeOfValue } from './printing/instantiation-code.ts';
import { namedOptionsOf } from './validator/constraint-options.ts';

const VALIDATOR: LibraryVersion = {
  name: 'Symfony Validator',
  packages: ['symfony/validator', 'symfony/symfony'],
  since: [5, 4, 0],
};

const TAKES_LIST = ['constraints', 'fields', 'type', 'groups'];

export const nameConstraintOptions = defineTransform(optionsArray, {
  explanation: `Turns the keys into named arguments, and keeps the layout (safe). A single group becomes
    a list. The fix is unsafe where a value may be \`null\` or of another type than its parameter,
    which an array let pass. There is none for a key that the constructor lacks.`,
  fix(finding, context) {
    const upgrade = unmetRequirement(context.project, context.file.path, {
      php: 800,
      library: VALIDATOR,
    });
    return upgrade
      ? waitFor(upgrade)
      : orRefusal(context.file, () => nameOptions(finding, context));
  },
});

function nameOptions(
  { holder, constraint, options }: OptionsArray,
  context: TransformContext<unknown>,
): Fix {
  const { file, edit } = context;
  const argument = options.parent as Argument;
  const items = options.items.filter((item) => item !== null);
  if (items.every(({ key }) => !key)) return safe(edit.nameArgument(argument, 'choices'));
  if (holder.arguments?.items.length !== 1)
    throw new CannotMigrate('it has other arguments beside the array');

  const given = items.map(({ key, value, isSpread, isReference }): NamedArgument => {
    if (key?.kind !== 'string' || isSpread || isReference)
      throw new CannotMigrate('not every key is a plain string');
    if (keywordValue(value) === null)
      throw new CannotMigrate(`"${key.value}" is null, which as an argument means the default`);
    return { name: key.value, value: { kind: 'source', node: value } };
  });
  const named = namedOptionsOf(context, constraint, given);
  const binder = new Binder(context.symbols);
  const bound = binder.bind(constraint, named);

  const parameters = constructorParametersOf(constraint) ?? [];
  const types = context.typesOf(file).guaranteed;
  const edits = removeArrayBrackets(file, argument, options);
  let caution: string | undefined;
  for (const [index, { key, value }] of items.entries()) {
    const { name, value: newValue } = bound[index] as NamedArgument;
    edits.push(
      edit.replace({ start: (key as Node).start, end: file.outerRange(value).start }, `${name}: `),
    );
    if (newValue.kind !== 'source') {
      edits.push(edit.replace(value, codeOfValue(file, newValue)));
      continue;
    }
    const wanted = parameterFor(parameters, name)?.type ?? null;
    const type = types.of(value);
    // The first parameter takes an array for the options, unless it is a list of constraints or types.
    if (
      name === parameters[0]?.name &&
      !TAKES_LIST.includes(name) &&
      binder.fits(type, 'array') !== 'no'
    )
      caution ??= `if "${name}" is an array, Symfony 7 takes it for the options`;
    if (
      binder.fits(type, wanted) !== 'yes' ||
      (wanted && wanted !== 'mixed' && binder.fits(type, 'null') !== 'no')
    )
      caution ??= `"${name}" may be null, or not of the type ${wanted}`;
  }
  return graded(caution, edits);
}
