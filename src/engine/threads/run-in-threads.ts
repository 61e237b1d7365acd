/**
 * Spreads a large cold run over threads. The workers only fill the memo; the run then goes on as
 * ever, so its output and its order cannot depend on them.
 */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Session } from '../session.ts';
import { claimBatches, claimsFor, countClaimed } from './claims.ts';
import type { Assignment, WorkerMessage } from './messages.ts';
import { StringPool } from './string-pool.ts';

export async function runInThreads(
  session: Session,
  workerScript: string,
  options: Assignment['options'],
  threads: number,
): Promise<void> {
  const { workspace, progress } = session;
  const { project, sources, symbols } = workspace;
  const claims = claimsFor(sources.phpFiles, threads);
  const common = { root: project.root, projectOptions: project.options, options, claims };
  const wantsOutlines = session.cache !== undefined;
  const pool = new StringPool();
  const workers = Array.from(
    { length: threads - 1 },
    (_, index) =>
      new Worker(workerScript, {
        workerData: { ...common, thread: index + 1, wantsOutlines } satisfies Assignment,
      }),
  );
  try {
    const allMessages = workers.map((worker) => receive(worker, pool));
    symbols.index.addLazily(sources.phpFiles, { hasOtherUsers: true });
    // The search for observers is not shared out, so it is best done while the workers are busy.
    const review = session.newReview();
    for (const batch of claimBatches(claims, 0)) {
      progress('Checking', countClaimed(claims), sources.phpFiles.length);
      session.checkAhead(batch, review);
      // Takes in the messages that have come meanwhile.
      await nextTurn();
    }
    for (const messages of await Promise.all(allMessages)) accept(session, messages);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** All messages of a worker, or none if it fails. This thread then does its work, and meets any real error itself. */
function receive(worker: Worker, pool: StringPool): Promise<WorkerMessage[]> {
  const messages: WorkerMessage[] = [];
  return new Promise((resolve) => {
    worker.on('error', () => resolve([])).on('exit', () => resolve([]));
    worker.on('message', (message: WorkerMessage) => {
      pool.share(message.results);
      messages.push(message);
      if (message.observations) resolve(messages);
    });
  });
}

/** If a file changed between two threads' reading of it, the worker's results are not used. */
function accept({ workspace }: Session, messages: readonly WorkerMessage[]): void {
  const { project, memo, symbols } = workspace;
  const observations = messages.at(-1)?.observations ?? [];
  if (!observations.every((each) => project.store.restore(each))) {
    project.store.changedDuringRun = true;
    return;
  }
  for (const { results, outlines } of messages) {
    for (const [name, result] of results)
      if (!memo.entries.has(name)) memo.entries.set(name, result);
    for (const [path, outline] of outlines) symbols.index.addOutline(path, outline);
  }
}
