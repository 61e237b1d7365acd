/** The tags on a declaration. Names have no `psalm-` or `phpstan-`, since either tool's counts. */
import type { ClassInfo } from '#symbols';
import type { Comment, PhpFile, Tag } from '#syntax';
import { tagsOf } from '#types';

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

/** Tags with their places in the file, for reporting and editing. */
export function tagsIn(file: PhpFile, doc: Comment | null, ...names: string[]): Tag[] {
  if (!doc || !names.some((name) => file.textOf(doc).includes(name))) return [];
  return file.docblock(doc).tags.filter(({ name }) => names.includes(name));
}

/** A class with its traits, and then each ancestor with its own. */
export function familyOf(info: ClassInfo): ClassInfo[] {
  return [info, ...info.ancestors].flatMap((each) => [each, ...each.allTraits]);
}

/** The nearest of these classes that has the tag. */
export function findTagged(
  classes: readonly ClassInfo[],
  ...names: string[]
): { holder: ClassInfo; tag: Tag } | undefined {
  for (const holder of classes) {
    const [tag] = tagsNamed(holder.summary, ...names);
    if (tag) return { holder, tag };
  }
  return undefined;
}
