/** Reads a subclass that does nothing but hand its arguments to its parent's constructor. */

import { isDeepStrictEqual } from 'node:util';
import type { Sources } from '#project';
import type { ClassInfo } from '#symbols';
import { locateClass, valueOfExpression } from '#symbols';
import { callsMethod, isConstructor } from '#syntax';
import { constructorParametersOf } from '../binding/binder.ts';
import type { Replacement } from '../replacements/option.ts';
import { settingOfValue } from '../replacements/setting-values.ts';
import { statementsBesideDeprecation } from './deprecation-notices.ts';

type Changes = Pick<Replacement, 'rename' | 'add'>;

/** How the arguments of the subclass become the parent's. Nothing if the subclass does more than that. */
export function forwardedArgumentsOf(sources: Sources, subclass: ClassInfo): Changes | undefined {
  const node = locateClass(sources, subclass)?.node;
  const parameters = subclass.parent && constructorParametersOf(subclass.parent);
  if (!node || !parameters || node.interfaces.length > 0) return undefined;
  const [only, ...others] = node.members;
  if (!only) return { rename: {}, add: {} };
  if (others.length > 0 || only.kind !== 'method' || !isConstructor(only)) return undefined;
  const [statement, ...rest] = statementsBesideDeprecation(only.body?.statements ?? []);
  const call = statement?.kind === 'expressionStatement' ? statement.expression : undefined;
  if (rest.length > 0 || call?.kind !== 'staticCall' || !callsMethod(call, '__construct'))
    return undefined;

  const own = constructorParametersOf(subclass) ?? [];
  const changes: Changes = { rename: {}, add: {} };
  for (const [position, { name, value, isSpread }] of call.arguments.items.entries()) {
    const target = name ? parameters.find((each) => each.name === name.text) : parameters[position];
    const source =
      value.kind === 'variable' ? own.find((each) => each.name === value.name) : undefined;
    if (!target || isSpread || (source && Object.hasOwn(changes.rename, source.name)))
      return undefined;
    if (source) changes.rename[source.name] = target.name;
    // What the parent gets where the attribute gives nothing: a fixed value, or the subclass's default.
    const implied = source ? source.default : valueOfExpression(value);
    if (!implied || (implied.kind !== 'unknown' && isDeepStrictEqual(implied, target.default)))
      continue;
    const setting = settingOfValue(implied);
    if (setting === undefined) return undefined;
    changes.add[target.name] = setting;
  }
  return own.every(({ name }) => Object.hasOwn(changes.rename, name)) ? changes : undefined;
}
