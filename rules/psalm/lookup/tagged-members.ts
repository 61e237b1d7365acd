/** Lists the members of a class that a tag such as `@internal` or `@readonly` applies to. */

import { rootNamespaceOf } from '#analysis';
import type { ClassInfo } from '#symbols';
import { foldCase } from '#syntax';
import { hasTag, tagsNamed, withTraitsAndAncestors } from '#types';

/**
 * The tags that restrict how other code may use a member. `pure-callable` is a type, but is found
 * in the same way.
 */
export const RESTRICTING_TAGS = [
  'internal',
  'readonly',
  'readonly-allow-private-mutation',
  'immutable',
  'seal-properties',
  'property-read',
  'property-write',
  'no-named-arguments',
  'pure-callable',
] as const;

const MAY_HAVE_TAG = new RegExp(`[@-](?:${RESTRICTING_TAGS.join('|')})|pure-`);

/**
 * Stands for every name, since `@psalm-seal-properties` concerns properties that are not declared.
 */
export const ANY_NAME = '*';

export type RestrictingTag = (typeof RESTRICTING_TAGS)[number];

/** A tag in one class. It is plain data, so it can be cached. */
export interface Restriction {
  tag: RestrictingTag;
  /** The `Shop` of `Shop\Cart\Item`. */
  rootNamespace: string;
  /** Whether the tag is written with `@psalm-` anywhere in the class. */
  hasPsalmPrefix: boolean;
}

/** The members of one class that one tag applies to. */
export interface TaggedMembers {
  restriction: Restriction;
  /** The members' names, in lower case. */
  names: string[];
}

// These cannot go stale: a `ClassInfo` never changes, and `findClass` records a dependency on all
// its ancestors and traits.
const hierarchyCache = new WeakMap<ClassInfo, TaggedMembers[]>();
const classCache = new WeakMap<ClassInfo, TaggedMembers[]>();

/** For the class itself, its traits and its ancestors. */
export function taggedMembersInHierarchy(info: ClassInfo): TaggedMembers[] {
  const entries = hierarchyCache.get(info) ?? withTraitsAndAncestors(info).flatMap(taggedMembersOf);
  hierarchyCache.set(info, entries);
  return entries;
}

export function taggedMembersOf(info: ClassInfo): TaggedMembers[] {
  const entries = classCache.get(info) ?? readTaggedMembers(info);
  classCache.set(info, entries);
  return entries;
}

function readTaggedMembers(info: ClassInfo): TaggedMembers[] {
  const { summary, namespace } = info;
  const mayHaveTag = ({ doc }: { doc: string | null }) => doc !== null && MAY_HAVE_TAG.test(doc);
  const members = [...summary.methods, ...summary.properties, ...summary.constants].filter(
    mayHaveTag,
  );
  if (members.length === 0 && !mayHaveTag(summary)) return [];
  return RESTRICTING_TAGS.flatMap((tag) => {
    const tagged = members.filter((member) =>
      tag === 'pure-callable' ? member.doc?.includes('pure-') : hasTag(member, tag),
    );
    const names = [...tagged.map(({ name }) => name), ...membersCoveredByClassTag(info, tag)].map(
      foldCase,
    );
    const hasPsalmPrefix = [summary, ...tagged].some(({ doc }) => doc?.includes(`@psalm-${tag}`));
    const restriction = { tag, rootNamespace: rootNamespaceOf(namespace), hasPsalmPrefix };
    return names.length > 0 ? { restriction, names } : [];
  });
}

/** The members that a tag in the class's own docblock applies to. */
function membersCoveredByClassTag(info: ClassInfo, tag: string): string[] {
  const found = tagsNamed(info.summary, tag);
  if (found.length === 0) return [];
  if (tag === 'seal-properties') return [ANY_NAME];
  if (tag.startsWith('property-'))
    return found.flatMap(({ value }) => (value?.kind === 'variable' && value.variable?.name) || []);
  return [...info.methods.allOwn, ...info.properties.allOwn].map(({ name }) => name);
}
