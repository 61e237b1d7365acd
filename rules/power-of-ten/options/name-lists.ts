/** Matches a name or a call against an option that lists names, ignoring case as PHP does. */

import { calledFunction, type Symbols } from '#symbols';
import { type Call, foldCase, shortName, toBytes, withoutLeadingSeparator } from '#syntax';

/**
 * The entries of a list in lower case: as given, without a namespace, and without a leading `\`.
 */
interface NormalizedNames {
  given: Set<string>;
  short: Set<string>;
  full: Set<string>;
}

/** Every call in a project is matched against these lists, so each list is normalized only once. */
const normalizedByList = new WeakMap<readonly string[], NormalizedNames>();

function normalizedNamesOf(list: readonly string[]): NormalizedNames {
  const known = normalizedByList.get(list);
  if (known) return known;
  const given = list.map((entry) => foldCase(toBytes(entry)));
  const normalized = {
    given: new Set(given),
    short: new Set(given.map(shortName)),
    full: new Set(given.map(withoutLeadingSeparator)),
  };
  normalizedByList.set(list, normalized);
  return normalized;
}

export function isListed(name: string, list: readonly string[]): boolean {
  return normalizedNamesOf(list).given.has(foldCase(name));
}

/**
 * Whether the call is to a listed function. An entry with no namespace, such as `assert`, means
 * PHP's own function if there is one. Otherwise it matches that name in any namespace, as
 * `assertSame` matches `PHPUnit\Framework\assertSame()`.
 */
export function callsOneOf(symbols: Symbols, call: Call, list: readonly string[]): boolean {
  if (call.callee.kind !== 'name' || call.arguments.isFirstClassCallable) return false;
  const { given, short, full } = normalizedNamesOf(list);
  const name = foldCase(shortName(call.callee.resolved));
  if (!short.has(name)) return false;
  if (full.has(foldCase(calledFunction(symbols, call) ?? ''))) return true;
  return given.has(name) && symbols.findFunction(name)?.place.origin !== 'builtin';
}
