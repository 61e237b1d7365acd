import type { PhpFile } from '#syntax';
import { containsRange } from '#syntax';
import { type Edit, type Refusal, refuse } from './fix.ts';

/**
 * Refuses to remove a docblock that has another one above it. PHP would attach that one to the
 * declaration, so `getDocComment()` and every analyser would read the wrong text.
 */
export function exposedDocblock(file: PhpFile, edits: readonly Edit[]): Refusal | undefined {
  const removals = edits.filter(({ pieces }) => pieces?.length === 0);
  const earlier = removals
    .flatMap((edit) => file.commentsIn(edit))
    .flatMap((removed) => file.commentsBefore(removed))
    .findLast(
      (comment) =>
        comment.style === 'doc' && !removals.some((edit) => containsRange(edit, comment)),
    );
  return earlier && refuse('an earlier docblock would take its place', { file, node: earlier });
}
