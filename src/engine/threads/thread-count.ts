import { availableParallelism } from 'node:os';
import type { Session } from '../session.ts';

/** Each thread warms up alone and loads the classes that all need, so a smaller share does not pay. */
const FILES_PER_THREAD = 2500;
const MAX_THREADS = 8;

/** For a run that has every file to index. `PHPLX_THREADS` overrides it. */
export function threadCountFor({ targets }: Session): number {
  const asked = Number(process.env.PHPLX_THREADS);
  if (Number.isInteger(asked) && asked > 0) return Math.min(asked, MAX_THREADS);
  return Math.min(
    Math.floor(targets.length / FILES_PER_THREAD),
    availableParallelism(),
    MAX_THREADS,
  );
}
