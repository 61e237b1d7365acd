/** How threads divide the files among them while they work, so that all end at about the same time. */

/** Files are claimed in batches of this many. */
const BATCH_SIZE = 20;

export interface Claims {
  paths: readonly string[];
  threads: number;
  /** For each batch, 1 once a thread has taken it. All threads see the same memory. */
  taken: Int32Array;
}

export function claimsFor(paths: readonly string[], threads: number): Claims {
  const bytes = Math.ceil(paths.length / BATCH_SIZE) * Int32Array.BYTES_PER_ELEMENT;
  return { paths, threads, taken: new Int32Array(new SharedArrayBuffer(bytes)) };
}

/**
 * The batches that one thread gets. Neighbouring files tend to need the same classes, so it goes
 * through a share of its own first. Then it helps the others, from the far end of their shares.
 */
export function* claimBatches(
  { paths, threads, taken }: Claims,
  thread: number,
): Iterable<readonly string[]> {
  const batches = [...taken.keys()];
  const [start, end] = [thread, thread + 1].map((each) =>
    Math.ceil((each * taken.length) / threads),
  );
  const order = [
    ...batches.slice(start, end),
    ...batches.slice(0, start).reverse(),
    ...batches.slice(end).reverse(),
  ];
  for (const batch of order) {
    if (Atomics.exchange(taken, batch, 1) === 0)
      yield paths.slice(batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE);
  }
}

/** About how many files all threads have taken so far. */
export function countClaimed({ paths, taken }: Claims): number {
  return Math.min(taken.reduce((sum, each) => sum + each, 0) * BATCH_SIZE, paths.length);
}
