import { distance } from 'fastest-levenshtein';

/** A mistake in the command or in a file that configures it. Shown without a stack; exit code 2. */
export class UsageError extends Error {}

/**
 * The candidate that is closest to a mistyped word, for "Did you mean…?", if any is close enough.
 */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(word.length * 0.4)) + 1;
  for (const candidate of candidates) {
    const folded = candidate.toLowerCase();
    // Also compare the part after the `/`: people leave out a rule's pack, or name the wrong one.
    const lastParts = distance(lastPart(wanted), lastPart(folded)) + 1;
    const edits = Math.min(distance(wanted, folded), lastParts);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

export function didYouMean(word: string, candidates: readonly string[]): string {
  const meant = nearest(word, candidates);
  if (meant) return `Did you mean "${meant}"?`;
  return candidates.length > 0 ? `Choose from: ${candidates.join(', ')}.` : 'It takes none.';
}

function lastPart(id: string): string {
  return id.slice(id.lastIndexOf('/') + 1);
}
