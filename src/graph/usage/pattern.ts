/** Members described as data, in a provider or in a project's configuration. */
import * as v from 'valibot';
import type { AttributeSummary, ClassInfo, Member, MethodSummary, Symbols } from '#symbols';
import { toBytes, withoutLeadingSeparator } from '#syntax';
import { tagsOf } from '#types';
import { kindOf, MEMBER_KINDS, memberTableOf } from './members.ts';

const names = v.optional(v.pipe(v.array(v.string()), v.minLength(1, 'must not be empty')));

/** All that it states must hold. In a list any entry may match, and `*` stands for any text. */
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
  /** The least visibility. */
  visibility: v.optional(v.picklist(['public', 'protected'])),
  /** Classes in the native type of a method's first parameter, and in its native return type. */
  firstParameter: names,
  returns: names,
  /** For a property. By default, both. */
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

/** Whether a class, or anything above it, has one of these names. It need not be installed. */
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

/** The members that match, of those that the class has from the project's own code. */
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

export function matchesClass(symbols: Symbols, info: ClassInfo, pattern: MemberPattern): boolean {
  const { class: classes, classAttribute } = pattern;
  return (
    (!classes || [...info.lineage].some((name) => matchesName(classes, name))) &&
    (!classAttribute || attributesAmong(symbols, info.summary, classAttribute).length > 0)
  );
}

export function matchesMember(symbols: Symbols, member: Member, pattern: MemberPattern): boolean {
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
