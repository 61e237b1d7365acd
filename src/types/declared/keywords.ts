/** The keywords of PHPDoc's types, such as `int`, `list` and `non-empty-string`. */
import {
  ANY_ARRAY,
  ANY_ITERABLE,
  ANY_OBJECT,
  ARRAY_KEY,
  BOOL,
  CALLABLE,
  classStringOf,
  FALSE,
  FLOAT,
  INT,
  listOf,
  MIXED,
  NEVER,
  NULL,
  NUMBER,
  objectOf,
  RESOURCE,
  SCALAR,
  STRING,
  TRUE,
  type Type,
  UNKNOWN,
  VOID,
} from '../model/type.ts';
import { union } from '../model/union.ts';

const NARROWER_INTS =
  'positive-int negative-int non-positive-int non-negative-int non-zero-int literal-int';
const NARROWER_STRINGS =
  'non-empty-string non-falsy-string truthy-string numeric-string literal-string lowercase-string ' +
  'uppercase-string non-empty-lowercase-string non-empty-uppercase-string non-empty-literal-string ' +
  'callable-string html-escaped-string decimal-int-string non-decimal-int-string';

const SPELLINGS: [string, Type][] = [
  ['int integer', INT],
  ['float double', FLOAT],
  ['string', STRING],
  ['bool boolean', BOOL],
  ['true', TRUE],
  ['false', FALSE],
  ['null', NULL],
  ['void', VOID],
  ['never never-return never-returns no-return noreturn', NEVER],
  ['mixed', MIXED],
  ['non-empty-mixed empty', UNKNOWN],
  ['object callable-object stringable-object', ANY_OBJECT],
  ['callable pure-callable', CALLABLE],
  ['pure-closure', objectOf('Closure')],
  ['iterable', ANY_ITERABLE],
  ['array associative-array callable-array', ANY_ARRAY],
  ['non-empty-array', { ...ANY_ARRAY, isNonEmpty: true }],
  ['list', listOf(MIXED)],
  ['non-empty-list', { ...listOf(MIXED), isNonEmpty: true }],
  ['array-key', ARRAY_KEY],
  ['number', NUMBER],
  ['numeric', union(NUMBER, { kind: 'string', refinement: 'numeric-string' })],
  ['scalar non-empty-scalar empty-scalar', SCALAR],
  ['resource open-resource closed-resource', RESOURCE],
  ['class-string interface-string enum-string trait-string', classStringOf(ANY_OBJECT)],
];

/** The type of each keyword, by its name in lower case. */
export const KEYWORD_TYPES: ReadonlyMap<string, Type> = new Map([
  ...SPELLINGS.flatMap(([words, type]) => words.split(' ').map((word) => [word, type] as const)),
  ...NARROWER_INTS.split(' ').map((word): [string, Type] => [
    word,
    { kind: 'int', refinement: word },
  ]),
  ...NARROWER_STRINGS.split(' ').map((word): [string, Type] => [
    word,
    { kind: 'string', refinement: word },
  ]),
]);

/**
 * Keywords that PHP does not reserve. If a class `Resource` exists, `@var Resource` means that
 * class.
 */
export const SOFT_KEYWORDS: ReadonlySet<string> = new Set(
  'integer double boolean number numeric scalar resource noreturn'.split(' '),
);

/** The type of a keyword that is known to exist: `typeOfKeyword('array-key')` is `int|string`. */
export function typeOfKeyword(keyword: string): Type {
  const type = KEYWORD_TYPES.get(keyword);
  if (!type) throw new Error(`"${keyword}" is not a keyword of PHPDoc's types`);
  return type;
}
