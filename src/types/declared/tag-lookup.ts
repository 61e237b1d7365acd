/** The tags on a declaration. Names have no `psalm-` or `phpstan-`, since either tool's counts. */
import type { ClassInfo } from '#symbols';
import type { Tag } from '#syntax';
import { tagsOf } from './docs.ts';

export interface Documented {
  doc: string | null;
}

/** Most docblocks are ruled out by their text, and never parsed. */
export function tagsNamed(summary: Documented, ...names: string[]): Tag[] {
  if (!names.some((name) => summary.doc?.includes(name))) return [];
  return tagsOf(summary).filter(({ name }) => names.includes(name));
}

export function hasTag(summary: Documented, ...names: string[]): boolean {
  return tagsNamed(summary, ...names).length > 0;
}

/** A class with its traits, and then each ancestor with its own. */
export function withTraitsAndAncestors(info: ClassInfo): ClassInfo[] {
  return [info, ...info.ancestors].flatMap((each) => [each, ...each.allTraits]);
}

/** The nearest of these classes that has the tag. */
export function firstClassWithTag(
  classes: readonly ClassInfo[],
  ...names: string[]
): { holder: ClassInfo; tag: Tag } | undefined {
  for (const holder of classes) {
    const [tag] = tagsNamed(holder.summary, ...names);
    if (tag) return { holder, tag };
  }
  return undefined;
}
