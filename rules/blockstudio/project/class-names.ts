/**
 * Recognises Blockstudio's classes by name, since a theme does not contain the plug-in's source.
 */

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

/**
 * Each of these classes has three names: `Blockstudio\Db\Field`, `Blockstudio\Api\Db\Field` and the
 * older `Blockstudio\Db_Field`.
 */
export function fullNamesOf(name: AliasedClass): string[] {
  return [name, `Api\\${name}`, OLDER_NAMES[name]].map((each) => `Blockstudio\\${each}`);
}

export function namesClass(reference: Name | Expression, name: AliasedClass): boolean {
  if (reference.kind !== 'name') return false;
  return fullNamesOf(name).some((each) => sameName(reference.resolved, each));
}

/** The `Daily` of `Schedule::Daily`, if the expression is a case of this enum. */
export function enumCaseOf(value: Expression, name: AliasedClass): string | undefined {
  if (value.kind !== 'classConstantFetch' || !namesClass(value.class, name)) return undefined;
  return value.name.kind === 'identifier' ? value.name.text : undefined;
}

/** For a call on one of Blockstudio's classes, its name in lower case, such as `settings::get`. */
export function calledBlockstudioMethod(symbols: Symbols, call: StaticCall): string | undefined {
  if (call.class.kind !== 'name' || call.name.kind !== 'identifier') return undefined;
  const owner = foldCase(call.class.resolved);
  // Blockstudio's manual writes `Settings::get()` and `Db::get()` without an import.
  const isUnimported = (owner === 'settings' || owner === 'db') && !symbols.isClassDeclared(owner);
  const name = isUnimported ? owner : /^blockstudio\\(.+)/.exec(owner)?.[1];
  return name && `${name}::${foldCase(call.name.text)}`;
}
