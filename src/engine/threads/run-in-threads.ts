/**
 * Spreads a large cold run over threads. The workers only fill the memo; the run then
 * goes on as ever, so its output and its order cannot depend on them.
 */

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Session } from '../session.ts';
import { claimBatches, claimsFor, countClaimed } from './claims.ts';
import type { Assignment, WorkerResults } from './messages.ts';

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
  const workers = Array.from({ length: threads - 1 }, (_, index) =>
    start(workerScript, { ...common, thread: index + 1, wantsOutlines }),
  );
  try {
    const allResults = workers.map(receive);
    symbols.index.addLazily(sources.phpFiles, { hasOtherUsers: true });
    for (const batch of claimBatches(claims, 0)) {
      progress('Checking', countClaimed(claims), sources.phpFiles.length);
      session.checkAhead(batch);
    }
    for (const results of await Promise.all(allResults)) if (results) accept(session, results);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

function start(script: string, workerData: Assignment): Worker {
  const worker = new Worker(script, { workerData });
  // What a failed worker leaves undone, this thread does, and then meets any real error itself.
  return worker.on('error', () => {});
}

/** Nothing if the worker has ended. */
async function receive(worker: Worker): Promise<WorkerResults | undefined> {
  const message = once(worker, 'message').then(([first]) => first as WorkerResults);
  return Promise.race([message, once(worker, 'exit').then(() => undefined)]).catch(() => undefined);
}

/** If a file changed between two threads' reading of it, the worker's results are not used. */
function accept({ workspace }: Session, { results, outlines, observations }: WorkerResults): void {
  const { project, memo, symbols } = workspace;
  if (!observations.every((each) => project.store.restore(each))) {
    project.store.changedDuringRun = true;
    return;
  }
  for (const [name, result] of results) if (!memo.entries.has(name)) memo.entries.set(name, result);
  for (const [path, outline] of outlines) symbols.index.addOutline(path, outline);
}
