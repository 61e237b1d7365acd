/** How an attribute's arguments change under a replacement. */

import { type NativeType, type ParameterSummary, type Symbols, valueOfExpression } from '#symbols';
import type { Argument, Attribute } from '#syntax';
import { type Type, TypeSystem } from '#types';
import { fitsType, typeOfArgument, valueOfSetting } from './argument-types.ts';
import type { ArgumentValue, Replacement } from './replacements.ts';

export interface ArgumentPlan {
  drop: Argument[];
  /** Arguments that get another name, or a first one because their place has changed. */
  names: Map<Argument, string>;
  add: [name: string, value: ArgumentValue][];
  /** Why the plan cannot be trusted. */
  problem: string | undefined;
  /** Why it may go wrong all the same. */
  caution?: string | undefined;
}

export function planArguments(
  attribute: Attribute,
  replacement: Replacement,
  symbols: Symbols,
): ArgumentPlan {
  const { from, to = from } = replacement;
  const [before, after] = [from, to].map((name) => parametersOf(name, symbols));
  const plan: ArgumentPlan = { drop: [], names: new Map(), add: [], problem: undefined };
  const given: (string | undefined)[] = [];
  const system = new TypeSystem(symbols, [], false);
  const types: Type[] = [];
  let staysPositional = true;
  for (const [position, argument] of (attribute.arguments?.items ?? []).entries()) {
    const oldName = argument.name?.text ?? nameAt(before, position);
    if (oldName && replacement.drop.includes(oldName)) {
      plan.drop.push(argument);
      continue;
    }
    const newName =
      oldName && Object.hasOwn(replacement.rename, oldName) ? replacement.rename[oldName] : oldName;
    staysPositional &&= !argument.name && fitsPlace(newName, given.length, position, after);
    if (staysPositional && leavesRest(before, position, after, given.length))
      plan.problem = `argument ${position + 1} would become "${nameAt(after, given.length)}"`;
    if (!staysPositional && !newName)
      plan.problem = `argument ${position + 1} would move, and has no name`;
    if (!staysPositional && newName && newName !== argument.name?.text)
      plan.names.set(argument, newName);
    given.push(staysPositional ? (nameAt(after, given.length) ?? newName) : newName);
    const value = valueOfExpression(argument.value);
    types.push(typeOfArgument(system, value, typeOfParameter(before, oldName)));
  }
  plan.add = Object.entries(replacement.add).filter(([name]) => !given.includes(name));
  const names = [...given, ...plan.add.map(([name]) => name)];
  plan.problem ??= ambiguityIn(attribute, replacement, before) ?? mismatch(names, to, after);
  types.push(...plan.add.map(([, value]) => typeOfArgument(system, valueOfSetting(value), null)));
  plan.caution = misfit(system, names, types, after);
  return plan;
}

export function changesNothing({ drop, names, add }: ArgumentPlan): boolean {
  return drop.length + names.size + add.length === 0;
}

function parametersOf(className: string, symbols: Symbols): ParameterSummary[] | undefined {
  const methods = symbols.findClass(className)?.methods;
  return methods?.has('__construct') === 'no'
    ? []
    : methods?.find('__construct')?.summary.parameters;
}

function nameAt(parameters: ParameterSummary[] | undefined, position: number): string | undefined {
  return parameters?.[position]?.isVariadic ? undefined : parameters?.[position]?.name;
}

/** Whether one of the `...$rest` would fill a parameter that the new class puts before its own. */
function leavesRest(
  before: ParameterSummary[] | undefined,
  oldPlace: number,
  after: ParameterSummary[] | undefined,
  place: number,
): boolean {
  const [oldRest = -1, newRest = -1] = [before, after].map((parameters) =>
    parameters?.findIndex(({ isVariadic }) => isVariadic),
  );
  return oldRest >= 0 && oldPlace >= oldRest && place < newRest;
}

function fitsPlace(
  name: string | undefined,
  place: number,
  oldPlace: number,
  parameters: ParameterSummary[] | undefined,
): boolean {
  const wanted = parameters?.findIndex((parameter) => parameter.name === name) ?? -1;
  return place === (wanted < 0 ? oldPlace : wanted);
}

/** Without the old class, an argument given by position could be any that is to be renamed or dropped. */
function ambiguityIn(
  attribute: Attribute,
  { from, rename, drop }: Replacement,
  before: ParameterSummary[] | undefined,
): string | undefined {
  const items = attribute.arguments?.items ?? [];
  if (before || items.every(({ name }) => name)) return undefined;
  const unseen = [...Object.keys(rename), ...drop].find(
    (wanted) => !items.some(({ name }) => name?.text === wanted),
  );
  return unseen && `${from} is unknown, so an argument given by position could be "${unseen}"`;
}

function mismatch(
  names: (string | undefined)[],
  className: string,
  parameters: ParameterSummary[] | undefined,
): string | undefined {
  const twice = names.find((name, index) => name && names.indexOf(name) < index);
  if (twice) return `the argument "${twice}" would be given twice`;
  if (!parameters) return undefined;
  const missing = parameters.find(
    (each) => !each.default && !each.isVariadic && !names.includes(each.name),
  );
  if (missing) return `${className} needs the argument "${missing.name}"`;
  if (parameters.some(({ isVariadic }) => isVariadic)) return undefined;
  const known = new Set<string | undefined>(parameters.map(({ name }) => name));
  const extra = names.findIndex((name) => !known.has(name));
  if (extra < 0) return undefined;
  return `${className} takes no argument ${names[extra] ? `"${names[extra]}"` : extra + 1}`;
}

function misfit(
  system: TypeSystem,
  names: (string | undefined)[],
  types: Type[],
  parameters: ParameterSummary[] | undefined,
): string | undefined {
  for (const [index, name] of names.entries()) {
    const wanted = typeOfParameter(parameters, name);
    if (!fitsType(system, types[index] as Type, wanted))
      return `argument ${name ? `"${name}"` : index + 1} may not be of the type ${wanted}`;
  }
  return undefined;
}

/** An argument that no parameter is named for goes to the `...$rest`. */
function typeOfParameter(
  parameters: ParameterSummary[] | undefined,
  name: string | undefined,
): NativeType | null {
  return parameters?.find((each) => each.name === name || each.isVariadic)?.type ?? null;
}
