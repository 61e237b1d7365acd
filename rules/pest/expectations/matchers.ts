/** What Pest's expectations check, and what they need. Names are in lower case. */

import { CHECKED_TYPES, COUNTABLE, instanceTypeNamedBy } from '#frameworks/phpunit/type-checks';
import type { Symbols } from '#symbols';
import { argumentsInOrder, type ChainLink, type Expression, foldCase } from '#syntax';
import { STRING, type Type, typeOfKeyword, union } from '#types';

export interface Need {
  type: Type;
  words: string;
}

const BUILT_IN_MATCHERS = 'Pest\\Mixins\\Expectation';
const LIKE_A_MATCHER = /^to(?:be|have|equal|contain|match|startwith|endwith|throw)/;

const NEEDS_BY_NAMES: [Need, string][] = [
  [{ type: STRING, words: 'a string' }, 'json toBeJson toStartWith toEndWith toMatch toBeUuid'],
  [{ type: STRING, words: 'a string' }, 'toBeFile toBeReadableFile toBeWritableFile'],
  [
    { type: STRING, words: 'a string' },
    'toBeDirectory toBeReadableDirectory toBeWritableDirectory',
  ],
  [
    { type: typeOfKeyword('iterable'), words: 'an iterable' },
    'each sequence toContainEqual toContainOnlyInstancesOf',
  ],
  [
    { type: union(STRING, typeOfKeyword('iterable')), words: 'a string or an iterable' },
    'toContain',
  ],
  [
    { type: union(COUNTABLE, typeOfKeyword('iterable')), words: 'a Countable or an iterable' },
    'toHaveCount toHaveSameSize',
  ],
];

export const NEEDS: ReadonlyMap<string, Need> = new Map(
  NEEDS_BY_NAMES.flatMap(([need, names]) => names.split(' ').map((name) => [foldCase(name), need])),
);

export function nameOfLink({ name }: ChainLink): string {
  return name.kind === 'identifier' ? foldCase(name.text) : '';
}

/** One of Pest's own, which asserts something and leaves the value as it is. */
export function isMatcher(symbols: Symbols, name: string): boolean {
  if (!LIKE_A_MATCHER.test(name)) return false;
  return symbols.findClass(BUILT_IN_MATCHERS)?.methods.has(name) !== 'no';
}

/** The type that a link such as `toBeInt()` or `toBeInstanceOf()` checks for. */
export function typeCheckedBy(
  link: ChainLink,
  typeOf: (value: Expression) => Type,
): Type | undefined {
  const name = nameOfLink(link);
  if (name !== 'tobeinstanceof')
    return name.startsWith('tobe') ? CHECKED_TYPES.get(name.slice(4)) : undefined;
  const className =
    link.kind === 'methodCall' && argumentsInOrder(link.arguments, ['class', 'message'])?.[0];
  return className ? instanceTypeNamedBy(typeOf(className.value)) : undefined;
}
