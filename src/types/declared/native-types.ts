/** Resolves the types that PHP itself enforces: those written outside docblocks. */
import type { ClassInfo, NativeType } from '#symbols';
import { intersectionOf } from '../model/intersection.ts';
import { objectOf, type Type, UNKNOWN } from '../model/type.ts';
import { unionOf } from '../model/union.ts';
import { KEYWORD_TYPES } from './keywords.ts';

/** Resolves a native type from a summary, such as `\App\Disk|null` or `(\A&\B)|null`. */
export function typeOfNative(native: NativeType | null, self: ClassInfo | undefined): Type {
  if (native === null) return UNKNOWN;
  const typeOfWord = (word: string) =>
    word.startsWith('\\')
      ? objectOf(word.slice(1))
      : (KEYWORD_TYPES.get(word) ?? relativeClassType(word, self));
  const typeOfMember = (member: string) =>
    member.startsWith('(')
      ? intersectionOf(member.slice(1, -1).split('&').map(typeOfWord))
      : typeOfWord(member);
  return unionOf(native.split('|').map(typeOfMember));
}

/** What `self`, `static` or `parent` means inside a class. */
export function relativeClassType(word: string, self: ClassInfo | undefined): Type {
  const name = word === 'parent' ? self?.summary.parent : self?.name;
  if (!name) return UNKNOWN;
  return word === 'static' ? { ...objectOf(name), isStatic: true } : objectOf(name);
}
