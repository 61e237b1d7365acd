/** How an attribute's arguments change under a replacement. */

import { isDeepStrictEqual } from 'node:util';
import type { ParameterSummary, Symbols } from '#symbols';
import type { Argument, Attribute } from '#syntax';
import type { Type } from '#types';
import { typeOfNative } from '#types';
import {
  Binder,
  constructorParametersOf,
  parameterFor,
  problemWithNames,
} from '../binding/binder.ts';
import type { Replacement, SettingValue } from './option.ts';
import { valueOfSetting } from './setting-values.ts';

export interface ArgumentPlan {
  drop: Argument[];
  /** Arguments that get another name, or a first one because their place has changed. */
  names: Map<Argument, string>;
  add: [name: string, value: SettingValue][];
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
  const binder = new Binder(symbols);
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
    // A value of an unknown type is taken to fit the parameter that it had.
    const type = binder.typeOf({ kind: 'source', node: argument.value });
    const former = parameterFor(before ?? [], oldName)?.type ?? null;
    types.push(type.kind === 'unknown' ? typeOfNative(former, undefined) : type);
  }
  plan.add = Object.entries(replacement.add).filter(([name]) => !given.includes(name));
  const names = [...given, ...plan.add.map(([name]) => name)];
  plan.problem ??=
    ambiguityIn(attribute, replacement, before) ?? problemWithNames(to, after, names);
  types.push(...plan.add.map(([, value]) => binder.typeOfSummary(valueOfSetting(value))));
  plan.caution =
    cautionForTypes(binder, names, types, after) ??
    cautionForDefaults(symbols, replacement, names, [before, after]);
  return plan;
}

export function changesNothing({ drop, names, add }: ArgumentPlan): boolean {
  return drop.length + names.size + add.length === 0;
}

function parametersOf(className: string, symbols: Symbols): ParameterSummary[] | undefined {
  const info = symbols.findClassOrAlias(className);
  return info && constructorParametersOf(info);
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

function cautionForTypes(
  binder: Binder,
  names: (string | undefined)[],
  types: Type[],
  parameters: ParameterSummary[] | undefined,
): string | undefined {
  for (const [index, name] of names.entries()) {
    const wanted = parameterFor(parameters ?? [], name)?.type ?? null;
    if (binder.fits(types[index] as Type, wanted) !== 'yes')
      return `argument ${name ? `"${name}"` : index + 1} may not be of the type ${wanted}`;
  }
  return undefined;
}

/** An argument that is left out gets the new constructor's default, which may be another value. */
function cautionForDefaults(
  symbols: Symbols,
  { rename, drop }: Replacement,
  given: (string | undefined)[],
  [before = [], after = []]: (ParameterSummary[] | undefined)[],
): string | undefined {
  const changed = before.find(({ name, default: old }) => {
    const newName = Object.hasOwn(rename, name) ? rename[name] : name;
    const next = after.find((each) => each.name === newName)?.default;
    if (!old || !next || drop.includes(name) || given.includes(newName)) return false;
    return !isDeepStrictEqual(symbols.resolveValue(old), symbols.resolveValue(next));
  });
  return changed && `"${changed.name}" is left out, and has another default in the new class`;
}
