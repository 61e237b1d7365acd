import { type Edit, type Refusal, refuse } from '#editing';
import type { PhpFile } from '#syntax';

/** When a docblock goes, PHP gives the declaration the one before it, if there is one. */
export function exposedDocblock(file: PhpFile, edits: readonly Edit[]): Refusal | undefined {
  const earlier = edits
    .filter(({ pieces }) => pieces?.length === 0)
    .flatMap((edit) => file.commentsIn(edit))
    .flatMap((removed) => file.commentsBefore(removed))
    .findLast(({ style }) => style === 'doc');
  return earlier && refuse('an earlier docblock would take its place', { file, node: earlier });
}
