/** How threads divide the files among them while they work, so that all end at about the same time. */

const MAX_BATCH_SIZE = 20;

export interface Claims {
  paths: readonly string[];
  threads: number;
  batchSize: number;
  /** For each batch, 1 once a thread has taken it. All threads see the same memory. */
  taken: Int32Array;
}

export function claimsFor(paths: readonly string[], threads: number): Claims {
  const batchSize = Math.max(Math.min(Math.floor(paths.length / threads), MAX_BATCH_SIZE), 1);
  const bytes = Math.ceil(paths.length / batchSize) * Int32Array.BYTES_PER_ELEMENT;
  return { paths, threads, batchSize, taken: new Int32Array(new SharedArrayBuffer(bytes)) };
}

/**
 * The batches that one thread gets. Neighbouring files tend to need the same classes, so it goes
 * through a share of its own first. Then it helps the others, from the far end of their shares, but
 * leaves each its first batch.
 */
export function* claimBatches(
  { paths, threads, batchSize, taken }: Claims,
  thread: number,
): Iterable<readonly string[]> {
  const startOf = (each: number) => Math.ceil((each * taken.length) / threads);
  const shares = Array.from({ length: threads }, (_, each) =>
    [...taken.keys()].slice(startOf(each), startOf(each + 1)),
  );
  const others = shares.flatMap((share, each) => (each === thread ? [] : share.slice(1).reverse()));
  for (const batch of [...(shares[thread] ?? []), ...others]) {
    if (Atomics.exchange(taken, batch, 1) === 0)
      yield paths.slice(batch * batchSize, (batch + 1) * batchSize);
  }
}

/** About how many files all threads have taken so far. */
export function countClaimed({ paths, batchSize, taken }: Claims): number {
  return Math.min(taken.reduce((sum, each) => sum + each, 0) * batchSize, paths.length);
}
