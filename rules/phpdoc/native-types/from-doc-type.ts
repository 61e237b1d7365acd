/** Finds the native type that comes closest to a documented one: `?array` for `list<User>|null`. */
import {
  type DocName,
  type DocType,
  foldCase,
  isRelativeClassName,
  type PhpVersion,
  resolveName,
} from '#syntax';
import { type DocContext, KEYWORD_TYPES, typeOfDocName } from '#types';

const NATIVE_KEYWORDS =
  /^(?:int|float|string|bool|true|false|null|void|never|mixed|object|callable|iterable|array)$/;
const LONG_KEYWORDS = /^(?:integer|double|boolean)$/;
const KEYWORD_OF_KIND = new Map([
  ...['int', 'float', 'string', 'bool', 'array', 'callable', 'never'].map(
    (kind): [string, string] => [kind, kind],
  ),
  ['classString', 'string'],
  ['anyObject', 'object'],
]);
/** PHP rejects a redundant union such as `bool|false`, so the narrower keyword is dropped. */
const COVERED_BY = new Map([
  ['true', 'bool'],
  ['false', 'bool'],
  ['array', 'iterable'],
]);

/**
 * Whether a native type can say all that this one does. `int|null` and `User` qualify;
 * `positive-int` and `list<User>` do not.
 */
export function hasExactNativeForm(type: DocType): boolean {
  switch (type.kind) {
    case 'name': {
      const word = foldCase(type.text);
      const isDocblockOnlyKeyword = KEYWORD_TYPES.has(word) && type.text === word;
      return (
        NATIVE_KEYWORDS.test(word) ||
        LONG_KEYWORDS.test(word) ||
        (!isDocblockOnlyKeyword && !word.includes('-'))
      );
    }
    case 'nullable':
      return hasExactNativeForm(type.type);
    case 'union':
    case 'intersection': {
      // An analyser reads `User|mixed` as `mixed`, but it still tells a person what to expect.
      const others = type.types.filter((part) => !isWord(part, 'null'));
      const isHintForReaders = others.length > 1 && others.some((part) => isWord(part, 'mixed'));
      return !isHintForReaders && type.types.every(hasExactNativeForm);
    }
    default:
      return false;
  }
}

export function isNativeWord(word: string): boolean {
  return NATIVE_KEYWORDS.test(word) || isRelativeClassName(word);
}

function isWord(type: DocType, word: string): boolean {
  return type.kind === 'name' && foldCase(type.text) === word;
}

/**
 * The members of the native union, with class names as the docblock writes them: `['User', 'null']`
 * for `?User`. There are none if any member, such as a template, has no native counterpart.
 */
export function nativeMembersOf(type: DocType, context: DocContext): string[] | undefined {
  const found = membersIn(type, context);
  const members = found.filter((member) => member !== undefined);
  if (members.length < found.length) return undefined;
  if (members.includes('mixed')) return ['mixed'];
  // PHP rejects `Node|self` inside `Node`, as it does any class that a union names twice.
  const relative = new Map([
    ['self', context.self?.name],
    ['parent', context.self?.summary.parent],
  ]);
  const identity = (member: string) =>
    NATIVE_KEYWORDS.test(member)
      ? member
      : foldCase(relative.get(member) || resolveName(member, 'class', context.scope));
  const identities = members.map(identity);
  if (isAmbiguous(members, type)) return undefined;
  return members.filter(
    (member, index) =>
      identities.indexOf(identity(member)) === index &&
      !members.includes(COVERED_BY.get(member) ?? ''),
  );
}

/**
 * Whether the union has no certain native form. PHP rejects some, such as `true|false` and
 * `object|User`. And `Collection|User[]` may well mean a collection of users, and never an array.
 */
function isAmbiguous(members: string[], whole: DocType): boolean {
  if (members.includes('true') && members.includes('false')) return true;
  const classes = members.filter((member) => !NATIVE_KEYWORDS.test(member));
  if (classes.length > 1 && classes.some((member) => member.includes('&'))) return true;
  const hasBrackets = whole.kind === 'union' && whole.types.some(({ kind }) => kind === 'arrayOf');
  const coversClasses = members.includes('object') || members.includes('iterable');
  return classes.length > 0 && (hasBrackets || coversClasses);
}

/** The native name of each member of the type, or `undefined` for a member that has none. */
function membersIn(type: DocType, context: DocContext): (string | undefined)[] {
  switch (type.kind) {
    case 'name':
      return membersOfName(type, context);
    case 'this':
      return ['static'];
    case 'literal':
      return [type.type];
    case 'arrayOf':
      return ['array'];
    case 'nullable':
      return [...membersIn(type.type, context), 'null'];
    case 'union':
      return type.types.flatMap((member) => membersIn(member, context));
    case 'intersection':
      return [intersectionIn(type.types, context)];
    case 'generic':
    case 'shape':
    case 'callable':
      return membersOfName(type.base, context);
    default:
      return [undefined];
  }
}

function intersectionIn(types: DocType[], context: DocContext): string | undefined {
  const parts = types.flatMap((part) => membersIn(part, context));
  const isClass = (part: string | undefined) => part && !isNativeWord(part) && !part.includes('&');
  const names = new Set(
    parts.map((part) => foldCase(resolveName(part ?? '', 'class', context.scope))),
  );
  return names.size === types.length && parts.length === types.length && parts.every(isClass)
    ? parts.join('&')
    : undefined;
}

function membersOfName({ text }: DocName, context: DocContext): (string | undefined)[] {
  const word = foldCase(text);
  const type = typeOfDocName(text, context);
  if (type.kind === 'template') return [undefined];
  if (NATIVE_KEYWORDS.test(word)) return [word];
  if (word === 'array-key') return ['int', 'string'];
  if (type === KEYWORD_TYPES.get(word)) return [KEYWORD_OF_KIND.get(type.kind)];
  const info = type.kind === 'object' ? context.system.symbols.findClass(type.name) : undefined;
  if (!info || info.kind === 'trait') return [undefined];
  if (word === 'self' || word === 'static' || word === 'parent') return [word];
  // A `@phpstan-type` alias can stand for a class, but PHP does not know the alias's name.
  return [info.is(resolveName(text, 'class', context.scope)) ? text : undefined];
}

/** The type as code, such as `?User`, or nothing if this version of PHP cannot express it. */
export function nativeTypeCode(
  members: readonly string[],
  version: PhpVersion,
): string | undefined {
  if (version < firstVersionWith(members)) return undefined;
  const others = members.filter((member) => member !== 'null');
  const [only] = others;
  if (members.length === 1) return members[0];
  if (others.length === 1 && !only?.includes('&')) return `?${only}`;
  const ordered = [...others, ...members.filter((member) => member === 'null')];
  return ordered.map((member) => (member.includes('&') ? `(${member})` : member)).join('|');
}

function firstVersionWith(members: readonly string[]): PhpVersion {
  const has = (...words: string[]) => members.some((member) => words.includes(member));
  const hasIntersection = members.some((member) => member.includes('&'));
  if (members.length > 1 && has('void', 'never')) return Number.POSITIVE_INFINITY;
  const isOnlyNullOrFalse = members.every((member) => member === 'null' || member === 'false');
  if (has('true') || isOnlyNullOrFalse || (hasIntersection && members.length > 1)) return 802;
  if (has('never') || hasIntersection) return 801;
  const isUnion = members.filter((member) => member !== 'null').length > 1;
  if (isUnion || has('mixed', 'static')) return 800;
  if (has('object')) return 702;
  return has('null', 'void', 'iterable') ? 701 : 700;
}
