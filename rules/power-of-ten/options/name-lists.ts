/** How a name or a call is matched to an option's list of names. */

import { calledFunction, type Symbols } from '#symbols';
import { type Call, foldCase, shortName, toBytes, withoutLeadingSeparator } from '#syntax';

interface Spellings {
  given: Set<string>;
  short: Set<string>;
  full: Set<string>;
}

/** A list is asked about every call of a project, so its entries are folded once. */
const spellingsByList = new WeakMap<readonly string[], Spellings>();

function spellingsOf(list: readonly string[]): Spellings {
  const known = spellingsByList.get(list);
  if (known) return known;
  const given = list.map((entry) => foldCase(toBytes(entry)));
  const spellings = {
    given: new Set(given),
    short: new Set(given.map(shortName)),
    full: new Set(given.map(withoutLeadingSeparator)),
  };
  spellingsByList.set(list, spellings);
  return spellings;
}

export function isListed(name: string, list: readonly string[]): boolean {
  return spellingsOf(list).given.has(foldCase(name));
}

/** An entry with no namespace stands for PHP's own function if there is one, and else for any. */
export function callsOneOf(symbols: Symbols, call: Call, list: readonly string[]): boolean {
  if (call.callee.kind !== 'name' || call.arguments.isFirstClassCallable) return false;
  const { given, short, full } = spellingsOf(list);
  const name = foldCase(shortName(call.callee.resolved));
  if (!short.has(name)) return false;
  if (full.has(foldCase(calledFunction(symbols, call) ?? ''))) return true;
  return given.has(name) && symbols.findFunction(name)?.place.origin !== 'builtin';
}
