/**
 * Arguments for a class whose annotation gave its constructor one array. Such a class often has a
 * parameter for each option too, `__construct($options = null, $message = null)`, and those are
 * preferred. Otherwise the attribute passes the very same array: `#[Unique(['field' => 'name'])]`.
 */
import type { Analysis } from '#analysis';
import { type ClassInfo, locateMethod, type ParameterSummary } from '#symbols';
import { descendantsOf } from '#syntax';
import { constructorParametersOf } from '../../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import { mapValue, type NamedArgument, summaryOf } from '../../../rules/migrate/binding/values.ts';

export function argumentsForOptions(
  analysis: Analysis,
  info: ClassInfo,
  options: readonly NamedArgument[],
): NamedArgument[] {
  const parameters = constructorParametersOf(info) ?? [];
  const [first] = parameters;
  if (!first) return [...options];
  const hasParameter = (option: NamedArgument) => canBeNamed(analysis, info, parameters, option);
  const isComplete = parameters.every(
    (each) => each.default || each.isVariadic || options.some(({ name }) => name === each.name),
  );
  if (
    isComplete &&
    options.every(hasParameter) &&
    (options.length > 0 || hasEmptyDefault(info, first))
  )
    return [...options];
  const unknown = parameters.length > 1 && options.find(({ name }) => !isOption(info, name));
  if (unknown) throw new CannotMigrate(`${info.name} has no option "${unknown.name}"`);
  return asOneArray(info, options);
}

/** The one argument that Doctrine passed. */
export function asOneArray(info: ClassInfo, options: readonly NamedArgument[]): NamedArgument[] {
  const name = constructorParametersOf(info)?.[0]?.name ?? '';
  return [{ name, value: mapValue(options), isPositional: true }];
}

function canBeNamed(
  analysis: Analysis,
  info: ClassInfo,
  parameters: readonly ParameterSummary[],
  { name, value }: NamedArgument,
): boolean {
  // A parameter that is `null` usually means "keep the default", while such an option sets `null`.
  if (value.kind === 'null') return false;
  const position = parameters.findIndex((each) => each.name === name);
  if (position < 0 || !isUsedByConstructor(analysis, info, name)) return false;
  if (position > 0) return true;
  // The first parameter is also the one that takes the array of options, so it must not look like one.
  const known = analysis.symbols.resolveValue(summaryOf(value));
  if (parameters.length === 1 && !info.properties.find(name)) return false;
  if (known.kind !== 'array') return info.attribute('Attribute') !== undefined;
  return (
    info.place.origin === 'vendor' && known.items.length > 0 && known.items.every(({ key }) => !key)
  );
}

/** A library's attribute is trusted. A project's constructor may have copied a signature, and ignore half of it. */
function isUsedByConstructor({ sources }: Analysis, info: ClassInfo, name: string): boolean {
  const method = info.methods.find('__construct');
  if (method?.writtenIn.place.origin !== 'project') return true;
  const node = locateMethod(sources, method)?.node;
  if (node?.parameters.some((each) => each.name.text === name && each.modifiers.length > 0))
    return true;
  const body = node?.body ? [...descendantsOf(node.body)] : [];
  return body.some((each) => each.kind === 'variable' && each.name === name);
}

/** Whether leaving the argument out does what Doctrine's `[]` did. */
function hasEmptyDefault(info: ClassInfo, { default: value }: ParameterSummary): boolean {
  if (value?.kind === 'array') return value.items.length === 0;
  const isOwnConstructor = info.methods.find('__construct')?.writtenIn.place.origin === 'project';
  return !isOwnConstructor || (value?.kind === 'null' && info.parent !== undefined);
}

function isOption(info: ClassInfo, name: string): boolean {
  const isParameter = constructorParametersOf(info)?.some((each) => each.name === name);
  return isParameter || name === 'value' || info.properties.has(name) !== 'no';
}
