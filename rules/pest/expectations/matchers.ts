/**
 * Pest's matchers, such as `toBeInt()`: what they check, and what they require. Names are in lower
 * case.
 */

import { CHECKED_TYPES, COUNTABLE, instanceTypeNamedBy } from '#frameworks/phpunit/type-checks';
import type { Symbols } from '#symbols';
import { argumentsInOrder, type ChainLink, type Expression, foldCase } from '#syntax';
import { STRING, type Type, typeOfKeyword, union } from '#types';

/** The type that a matcher needs its value to have, and how a message words that. */
export interface Requirement {
  type: Type;
  description: string;
}

const BUILT_IN_MATCHERS = 'Pest\\Mixins\\Expectation';
const MATCHER_NAME = /^to(?:be|have|equal|contain|match|startwith|endwith|throw)/;

const REQUIREMENTS_AND_MATCHERS: [Requirement, string][] = [
  [
    { type: STRING, description: 'a string' },
    'json toBeJson toStartWith toEndWith toMatch toBeUuid',
  ],
  [{ type: STRING, description: 'a string' }, 'toBeFile toBeReadableFile toBeWritableFile'],
  [
    { type: STRING, description: 'a string' },
    'toBeDirectory toBeReadableDirectory toBeWritableDirectory',
  ],
  [
    { type: typeOfKeyword('iterable'), description: 'an iterable' },
    'each sequence toContainEqual toContainOnlyInstancesOf',
  ],
  [
    { type: union(STRING, typeOfKeyword('iterable')), description: 'a string or an iterable' },
    'toContain',
  ],
  [
    {
      type: union(COUNTABLE, typeOfKeyword('iterable')),
      description: 'a Countable or an iterable',
    },
    'toHaveCount toHaveSameSize',
  ],
];

export const REQUIREMENTS: ReadonlyMap<string, Requirement> = new Map(
  REQUIREMENTS_AND_MATCHERS.flatMap(([requirement, names]) =>
    names.split(' ').map((name) => [foldCase(name), requirement]),
  ),
);

export function nameOfLink({ name }: ChainLink): string {
  return name.kind === 'identifier' ? foldCase(name.text) : '';
}

/**
 * Whether this is one of Pest's built-in matchers, which assert something and keep the chain's
 * value.
 */
export function isMatcher(symbols: Symbols, name: string): boolean {
  if (!MATCHER_NAME.test(name)) return false;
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
