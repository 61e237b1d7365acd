/**
 * Looks up docblock tags on classes, functions and members. Give a tag's name without `@`, `psalm-`
 * or `phpstan-`: `internal` also matches `@psalm-internal`.
 */

import type { ClassInfo } from '#symbols';
import type { Tag } from '#syntax';
import { tagsOf } from './docs.ts';

export interface Documented {
  doc: string | null;
}

/** A docblock that does not contain any of the names is not parsed, which spares most. */
export function tagsNamed(summary: Documented, ...names: string[]): Tag[] {
  if (!names.some((name) => summary.doc?.includes(name))) return [];
  return tagsOf(summary).filter(({ name }) => names.includes(name));
}

export function hasTag(summary: Documented, ...names: string[]): boolean {
  return tagsNamed(summary, ...names).length > 0;
}

/** The class and its traits, then each ancestor and its traits, nearest first. */
export function withTraitsAndAncestors(info: ClassInfo): ClassInfo[] {
  return [info, ...info.ancestors].flatMap((each) => [each, ...each.allTraits]);
}

/** The first of these classes that has one of the tags, and that tag. */
export function firstClassWithTag(
  classes: readonly ClassInfo[],
  ...names: string[]
): { taggedClass: ClassInfo; tag: Tag } | undefined {
  for (const taggedClass of classes) {
    const [tag] = tagsNamed(taggedClass.summary, ...names);
    if (tag) return { taggedClass, tag };
  }
  return undefined;
}
