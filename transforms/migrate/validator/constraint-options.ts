/** From the array of options that a Symfony constraint takes to its constructor's named arguments. */
import type { Analysis } from '#analysis';
import { type ClassInfo, locateMethod, textOfValue, valueOfExpression } from '#symbols';
import { constructorParametersOf } from '../../../rules/migrate/binding/binder.ts';
import {
  type ArgumentValue,
  listValue,
  mapValue,
  type NamedArgument,
  stringValue,
  summaryOf,
  valuesIn,
} from '../../../rules/migrate/binding/values.ts';
import { argumentsForOptions, asOneArray } from '../annotations/options-array.ts';

const CONSTRAINTS = 'Symfony\\Component\\Validator\\Constraints';
const COLLECTION_OPTIONS =
  /^(?:fields|groups|payload|allow(?:Extra|Missing)Fields|(?:extra|missing)FieldsMessage)$/;

/** The options under the names of their parameters, in the same order. */
export function namedOptionsOf(
  analysis: Analysis,
  info: ClassInfo,
  given: readonly NamedArgument[],
): NamedArgument[] {
  return given.map((option) => normalized(analysis, info, option));
}

/** Gives one array, as before, where named arguments would not do the same. */
export function argumentsForConstraint(
  analysis: Analysis,
  info: ClassInfo,
  given: readonly NamedArgument[],
): NamedArgument[] {
  const isA = (name: string) => info.isSubtypeOf(`${CONSTRAINTS}\\${name}`) === 'yes';
  if (isA('GroupSequence')) return given.map((option) => ({ ...option, name: 'groups' }));
  const options = namedOptionsOf(
    analysis,
    info,
    isA('Collection') ? withFieldsNamed(given) : given,
  );
  const [only] = options;
  // `new Optional([new NotBlank()])` is what every version takes.
  if (isA('Existence') && options.length === 1 && only?.name === 'constraints') {
    const name = constructorParametersOf(info)?.[0]?.name ?? only.name;
    return [{ name, value: only.value, isPositional: true }];
  }
  const first = options.find(({ name }) => name === constructorParametersOf(info)?.[0]?.name);
  const isArray = first && analysis.symbols.resolveValue(summaryOf(first.value)).kind === 'array';
  // `new EqualTo(['a'])` takes any array for its options.
  if (isArray && isA('AbstractComparison')) return asOneArray(info, options);
  if (first && isA('Collection') && isPlainlyFields(first.value)) return options;
  return argumentsForOptions(analysis, info, options);
}

function normalized(analysis: Analysis, info: ClassInfo, option: NamedArgument): NamedArgument {
  const { name, value } = option;
  if (name === 'value') return { ...option, name: defaultOptionOf(analysis, info) ?? name };
  if (name === 'groups' && analysis.symbols.resolveValue(summaryOf(value)).kind === 'string')
    return { ...option, value: listValue([value]) };
  // `false` turns the HTML pattern off, and so does the empty string that the parameter's type allows.
  if (name === 'htmlPattern' && value.kind === 'bool' && !value.value)
    return { ...option, value: stringValue('') };
  return option;
}

/** The option that a value without a name is for: `pattern` in `@Regex("/a/")`. */
function defaultOptionOf({ sources }: Analysis, info: ClassInfo): string | undefined {
  if (info.properties.has('value') === 'yes') return 'value';
  const method = info.methods.find('getDefaultOption');
  const last = method && locateMethod(sources, method)?.node.body?.statements.at(-1);
  const named = last?.kind === 'return' && last.value && textOfValue(valueOfExpression(last.value));
  if (named) return named;
  // `Length` and `Count` have no default option, and take the value for their first parameter.
  const [first] = constructorParametersOf(info) ?? [];
  const isOwnConstructor = info.methods.find('__construct')?.writtenIn.place.origin === 'project';
  return isOwnConstructor || first?.name === 'options' ? undefined : first?.name;
}

/** `@Collection(name=@NotBlank)` names fields, not options. */
function withFieldsNamed(options: readonly NamedArgument[]): readonly NamedArgument[] {
  const areFields = options.every(
    ({ name, isPositional }) => !isPositional && !COLLECTION_OPTIONS.test(name),
  );
  return areFields && options.length > 0 ? [{ name: 'fields', value: mapValue(options) }] : options;
}

/** Whether every version of `Collection` tells this array from an array of options. */
function isPlainlyFields(fields: ArgumentValue): boolean {
  if (fields.kind !== 'array' || fields.items.length === 0) return false;
  return fields.items.every(({ key, value }) => {
    const constraints = valuesIn(value);
    const hasOptionName = key?.kind === 'string' && COLLECTION_OPTIONS.test(key.value);
    return (
      !hasOptionName && constraints.length > 0 && constraints.every(({ kind }) => kind === 'new')
    );
  });
}
