import type { Comment } from '../nodes.ts';
import type { PhpFile } from '../php-file.ts';
import type { Tag } from './docblock.ts';

/** Tags with their places in the file, for reporting and editing. */
export function findTags(file: PhpFile, doc: Comment | null, ...names: string[]): Tag[] {
  if (!doc || !names.some((name) => file.textOf(doc).includes(name))) return [];
  return file.docblock(doc).tags.filter(({ name }) => names.includes(name));
}
