/** Recognises Blockstudio's classes by name, since a theme does not hold the plug-in's source. */

import type { Symbols } from '#symbols';
import { type Expression, foldCase, type Name, type StaticCall, sameName } from '#syntax';

const OLDER_NAMES = {
  'Attributes\\Cron': 'Cron_Definition',
  'Attributes\\Rpc': 'Rpc_Definition',
  'Cron\\Schedule': 'Cron_Schedule',
  'Db\\Field': 'Db_Field',
  'Db\\Schema': 'Db_Schema',
  'Rpc\\Access': 'Rpc_Access',
  'Rpc\\Method': 'Http_Method',
};

export type AliasedClass = keyof typeof OLDER_NAMES;

/** Blockstudio gives each of these classes two aliases. */
export function fullNamesOf(name: AliasedClass): string[] {
  return [name, `Api\\${name}`, OLDER_NAMES[name]].map((each) => `Blockstudio\\${each}`);
}

export function namesClass(reference: Name | Expression, name: AliasedClass): boolean {
  if (reference.kind !== 'name') return false;
  return fullNamesOf(name).some((each) => sameName(reference.resolved, each));
}

/** The name after `::`, if the expression is a case of this enum. */
export function caseOf(value: Expression, name: AliasedClass): string | undefined {
  if (value.kind !== 'classConstantFetch' || !namesClass(value.class, name)) return undefined;
  return value.name.kind === 'identifier' ? value.name.text : undefined;
}

/** Such as `settings::get`, in lower case, for a call on a class of Blockstudio. */
export function calledApi(symbols: Symbols, call: StaticCall): string | undefined {
  if (call.class.kind !== 'name' || call.name.kind !== 'identifier') return undefined;
  const owner = foldCase(call.class.resolved);
  // Blockstudio's manual writes these two with no import.
  const isBare = (owner === 'settings' || owner === 'db') && !symbols.isClassDeclared(owner);
  const name = isBare ? owner : /^blockstudio\\(.+)/.exec(owner)?.[1];
  return name && `${name}::${foldCase(call.name.text)}`;
}
