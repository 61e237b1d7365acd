/** The kinds of option that the rules share, and how a call is matched to a list of names. */
import {
  type Call,
  calledFunction,
  option,
  type Symbols,
  sameName,
  setting,
  shortName,
  toBytes,
  withoutLeadingSeparator,
} from '../../src/api/index.ts';

export const wholeNumber = option.pipe(
  option.number(),
  option.integer('must be a whole number'),
  option.minValue(0, 'must not be negative'),
);

export function limit(description: string, fallback: number) {
  return setting(description, wholeNumber, fallback);
}

export function names(description: string, fallback: string[]) {
  return setting(description, option.array(option.string()), fallback);
}

export function isListed(name: string, list: readonly string[]): boolean {
  return list.some((entry) => sameName(toBytes(entry), name));
}

/** An entry with no namespace stands for PHP's own function if there is one, and else for any. */
export function callsOneOf(symbols: Symbols, call: Call, list: readonly string[]): boolean {
  if (call.callee.kind !== 'name' || call.arguments.isFirstClassCallable) return false;
  const short = shortName(call.callee.resolved);
  if (!isListed(short, list.map(shortName))) return false;
  if (isListed(calledFunction(symbols, call) ?? '', list.map(withoutLeadingSeparator))) return true;
  return isListed(short, list) && symbols.findFunction(short)?.place.origin !== 'builtin';
}
