/**
 * Patterns that select members, such as `{ class: ['*Controller'], name: ['*Action'] }`. Usage
 * providers and phplx.json both use them.
 */
import * as v from 'valibot';
import type { AttributeSummary, ClassInfo, Member, MethodSummary, Symbols } from '#symbols';
import { toBytes, withoutLeadingSeparator } from '#syntax';
import { tagsOf } from '#types';
import { kindOf, MEMBER_KINDS, memberTableOf } from './members.ts';

const names = v.optional(v.pipe(v.array(v.string()), v.minLength(1, 'must not be empty')));

/**
 * A member must match every key that is given, and any one entry of each list. `*` stands for any
 * text.
 */
export const memberPatternSchema = v.strictObject({
  /** By default, `method`. */
  kind: v.optional(v.picklist(MEMBER_KINDS)),
  name: names,
  /** The class, or anything that it extends, implements or uses. */
  class: names,
  classAttribute: names,
  attribute: names,
  /** Docblock tags, with no `@`. */
  tag: names,
  /** The lowest visibility: `protected` matches public members too. */
  visibility: v.optional(v.picklist(['public', 'protected'])),
  /** Classes in the native type of a method's first parameter, and in its native return type. */
  firstParameter: names,
  returns: names,
  /** Whether a property counts as read or as written. By default, both. */
  access: v.optional(v.picklist(['read', 'write'])),
});

export type MemberPattern = v.InferOutput<typeof memberPatternSchema>;

type Globs = readonly string[];

const expressions = new WeakMap<Globs, RegExp>();

export function matchesName(globs: Globs, name: string): boolean {
  let expression = expressions.get(globs);
  if (!expression) {
    const sources = globs.map((glob) =>
      withoutLeadingSeparator(toBytes(glob))
        .replace(/[\\^$.|?+()[\]{}]/g, '\\$&')
        .replace(/\*+/g, '.*'),
    );
    expression = new RegExp(`^(?:${sources.join('|')})$`, 'i');
    expressions.set(globs, expression);
  }
  return expression.test(name);
}

/**
 * Like PHP's `is_a()`, with globs: whether a class or one of its ancestors or traits matches. The
 * class need not be installed.
 */
export function isA(symbols: Symbols, className: string, globs: Globs): boolean {
  const lineage = symbols.findClass(className)?.lineage ?? [className];
  return [...lineage].some((name) => matchesName(globs, name));
}

export function attributesAmong(
  symbols: Symbols,
  holder: { attributes: readonly AttributeSummary[] },
  globs: Globs,
): AttributeSummary[] {
  return holder.attributes.filter(({ name }) => isA(symbols, name, globs));
}

/**
 * The matching members of a class, own or inherited, that are declared in the project rather than
 * in `vendor/`.
 */
export function membersMatching(
  symbols: Symbols,
  info: ClassInfo,
  pattern: MemberPattern,
): Member[] {
  if (!matchesClass(symbols, info, pattern)) return [];
  return memberTableOf(info, pattern.kind ?? 'method').all.filter(
    (member) =>
      member.writtenIn.place.origin === 'project' && matchesMember(symbols, member, pattern),
  );
}

function matchesClass(symbols: Symbols, info: ClassInfo, pattern: MemberPattern): boolean {
  const { class: classes, classAttribute } = pattern;
  return (
    (!classes || [...info.lineage].some((name) => matchesName(classes, name))) &&
    (!classAttribute || attributesAmong(symbols, info.summary, classAttribute).length > 0)
  );
}

function matchesMember(symbols: Symbols, member: Member, pattern: MemberPattern): boolean {
  const { kind = 'method', name, attribute, tag, visibility, firstParameter, returns } = pattern;
  const signature: Partial<MethodSummary> = member.summary;
  return (
    (!name || matchesName(name, member.name)) &&
    kindOf(member) === kind &&
    (!visibility || member.visibility === 'public' || member.visibility === visibility) &&
    (!attribute || attributesAmong(symbols, member.summary, attribute).length > 0) &&
    (!tag || tagsOf(member.summary).some((each) => matchesName(tag, each.name))) &&
    (!firstParameter || holdsClass(symbols, signature.parameters?.[0]?.type, firstParameter)) &&
    (!returns || holdsClass(symbols, signature.returnType, returns))
  );
}

function holdsClass(symbols: Symbols, type: string | null | undefined, globs: Globs): boolean {
  return classesInNativeType(type).some((name) => isA(symbols, name, globs));
}

export function classesInNativeType(type: string | null | undefined): string[] {
  return (type?.match(/\\[^|&()]+/g) ?? []).map(withoutLeadingSeparator);
}

/** Whether both a member and the class that declares it fit a pattern. */
export function matchesPattern(symbols: Symbols, member: Member, pattern: MemberPattern): boolean {
  return matchesMember(symbols, member, pattern) && matchesClass(symbols, member.owner, pattern);
}
