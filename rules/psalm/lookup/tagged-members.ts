/** For one class, which of its members a tag binds. */
import type { ClassInfo } from '#symbols';
import { foldCase } from '#syntax';
import { hasTag, tagsNamed, withTraitsAndAncestors } from '#types';

/** The tags that bind the users of a member. `pure-callable` is a type, but counts as one here. */
const BINDING_TAGS = [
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

const MAY_BIND = new RegExp(`[@-](?:${BINDING_TAGS.join('|')})|pure-`);

export const ANY_NAME = '*';

export type BindingTag = (typeof BINDING_TAGS)[number];

/** A class that has a tag, or whose members have. Plain data. */
export interface TagHolder {
  tag: BindingTag;
  namespace: string;
  /** Somewhere in the class, the tag has Psalm's prefix. */
  isPrefixed: boolean;
  /** The members that are bound, folded. */
  names: string[];
}

// A linked class never changes, and `findClass` notes all that is above it.
const inheritedHolders = new WeakMap<ClassInfo, TagHolder[]>();
const ownHolders = new WeakMap<ClassInfo, TagHolder[]>();

/** The class itself, its traits and its ancestors. */
export function holdersAbove(info: ClassInfo): TagHolder[] {
  const holders = inheritedHolders.get(info) ?? withTraitsAndAncestors(info).flatMap(holdersIn);
  inheritedHolders.set(info, holders);
  return holders;
}

export function holdersIn(info: ClassInfo): TagHolder[] {
  const holders = ownHolders.get(info) ?? readHolders(info);
  ownHolders.set(info, holders);
  return holders;
}

function readHolders(info: ClassInfo): TagHolder[] {
  const { summary, namespace } = info;
  const mayBind = ({ doc }: { doc: string | null }) => doc !== null && MAY_BIND.test(doc);
  const members = [...summary.methods, ...summary.properties, ...summary.constants].filter(mayBind);
  if (members.length === 0 && !mayBind(summary)) return [];
  return BINDING_TAGS.flatMap((tag) => {
    const tagged = members.filter((member) =>
      tag === 'pure-callable' ? member.doc?.includes('pure-') : hasTag(member, tag),
    );
    const names = [...tagged.map(({ name }) => name), ...boundByClass(info, tag)].map(foldCase);
    const isPrefixed = [summary, ...tagged].some(({ doc }) => doc?.includes(`@psalm-${tag}`));
    return names.length > 0 ? { tag, namespace, isPrefixed, names } : [];
  });
}

function boundByClass(info: ClassInfo, tag: string): string[] {
  const found = tagsNamed(info.summary, tag);
  if (found.length === 0) return [];
  if (tag === 'seal-properties') return [ANY_NAME];
  if (tag.startsWith('property-'))
    return found.flatMap(({ value }) => (value?.kind === 'variable' && value.variable?.name) || []);
  return [...info.methods.allOwn, ...info.properties.allOwn].map(({ name }) => name);
}
