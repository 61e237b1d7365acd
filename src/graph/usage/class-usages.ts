/** Applies a usage provider's `members`, `names` and `usesOfClass` to one class. */
import {
  type ClassInfo,
  type Member,
  type MemberSummary,
  type MethodSummary,
  type PropertySummary,
  type Symbols,
  textOfValue,
  type Value,
} from '#symbols';
import { resolveName, withoutLeadingSeparator } from '#syntax';
import { tagsOf } from '#types';
import { usageOfAllCases } from './exposure.ts';
import { ownMembersOf } from './members.ts';
import {
  attributesAmong,
  classesInNativeType,
  type MemberPattern,
  matchesName,
  membersMatching,
} from './pattern.ts';
import {
  type FileUsageContext,
  type NamingPlaces,
  type Usage,
  type UsageProvider,
  usageOf,
} from './provider.ts';

const QUALIFIED_WORD = /[a-zA-Z_\\\x80-\xff][\w\\\x80-\xff]*/g;

export function usagesOfClass(
  provider: UsageProvider,
  info: ClassInfo,
  context: FileUsageContext,
): Usage[] {
  const { symbols } = context;
  return [
    ...usagesMatching(symbols, info, provider.members ?? []),
    ...(provider.names ?? []).flatMap((places) => usagesNamedIn(symbols, info, places)),
    ...(provider.usesOfClass?.(info, context) ?? []),
  ];
}

export function usagesMatching(
  symbols: Symbols,
  info: ClassInfo,
  patterns: readonly MemberPattern[],
): Usage[] {
  return patterns.flatMap((pattern) =>
    membersMatching(symbols, info, pattern).flatMap((member) => [
      usageOf(info, member, pattern.access),
      ...(pattern.access === 'read' ? [] : casesGivenTo(symbols, member)),
    ]),
  );
}

/**
 * A library that calls `f(Status $status)`, or fills such a property, can create any case of that
 * backed enum.
 */
function casesGivenTo(symbols: Symbols, member: Member): Usage[] {
  const summary: Partial<MethodSummary & PropertySummary> = member.summary;
  return (summary.parameters ?? [summary])
    .flatMap(({ type }) => classesInNativeType(type))
    .filter((name) => symbols.findClass(name)?.summary.backingType)
    .map(usageOfAllCases);
}

function usagesNamedIn(symbols: Symbols, info: ClassInfo, places: NamingPlaces): Usage[] {
  const { attributes, tags } = places;
  const members: (MemberSummary & Partial<MethodSummary>)[] = ownMembersOf(info).map(
    ({ summary }) => summary,
  );
  const parameters = members.flatMap((summary) => summary.parameters ?? []);
  return [info.summary, ...members, ...parameters].flatMap((holder) => {
    const inAttributes = (attributes ? attributesAmong(symbols, holder, attributes) : []).map(
      (attribute) => attribute.arguments.flatMap(({ value }) => textsIn(symbols, value)),
    );
    const inTags = (tags ? tagsOf(holder) : [])
      .filter(({ name }) => matchesName(tags ?? [], name))
      .map(({ description }) => wordsWithImports(description, info));
    return [...inAttributes, ...inTags].flatMap((texts) =>
      usagesNamedBy(symbols, texts, places.isOnAnyClass ? null : info.name),
    );
  });
}

function wordsWithImports(text: string, { summary }: ClassInfo): string[] {
  const words = text.match(QUALIFIED_WORD) ?? [];
  return [...words, ...words.map((word) => resolveName(word, 'class', summary.scope))];
}

export function textsIn(symbols: Symbols, written: Value | null): string[] {
  const value = written && symbols.resolveValue(written);
  if (value?.kind === 'array')
    return value.items.flatMap((item) => [
      ...textsIn(symbols, item.key),
      ...textsIn(symbols, item.value),
    ]);
  // If `Events` is not installed, guess that the value of `Events::postLoad` is `'postLoad'`.
  if (value?.kind === 'unknown' && written?.kind === 'classConstant') return [written.name];
  const text = value && textOfValue(value);
  return text ? [text] : [];
}

/**
 * Treats each word in the texts as the name of a method: on `owner`, and on every class that
 * another word names. With no owner, on any class.
 */
export function usagesNamedBy(symbols: Symbols, texts: string[], owner: string | null): Usage[] {
  const words = texts
    .flatMap((text) => text.match(QUALIFIED_WORD) ?? [])
    .map(withoutLeadingSeparator);
  const classes = owner ? [owner, ...words.filter((word) => symbols.findClass(word))] : [null];
  return words
    .filter((word) => !word.includes('\\'))
    .flatMap((name) => classes.map((each): Usage => ({ kind: 'method', class: each, name })));
}
