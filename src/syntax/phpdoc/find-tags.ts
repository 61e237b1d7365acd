import type { Comment } from '../nodes.ts';
import type { PhpFile } from '../php-file.ts';
import type { Tag } from './docblock.ts';

/**
 * The tags with these names in a docblock, with their ranges in the file. Give the names without
 * `@`, `psalm-` or `phpstan-`: each spelling matches.
 */
export function findTags(file: PhpFile, doc: Comment | null, ...names: string[]): Tag[] {
  if (!doc || !names.some((name) => file.textOf(doc).includes(name))) return [];
  return file.docblock(doc).tags.filter(({ name }) => names.includes(name));
}
