/**
 * Spreads a large cold run over threads. The workers only fill the index and the memo; the run then
 * goes on as ever, so its output and its order cannot depend on them.
 */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Session } from '../session.ts';
import type { Assignment, Outlines, WorkerResults } from './messages.ts';

export async function runInThreads(
  session: Session,
  workerScript: string,
  options: Assignment['options'],
  threads: number,
): Promise<void> {
  const { project, sources, symbols } = session.workspace;
  const [own = [], ...others] = sharesOf(sources.phpFiles, threads);
  const workers = others.map((share) =>
    start(workerScript, { root: project.root, projectOptions: project.options, options, share }),
  );
  try {
    const theirs = workers.map((worker, index) =>
      receive<Outlines>(worker).then(
        (outlines) => outlines ?? outlinesOf(session, others[index] ?? []),
      ),
    );
    const outlines = [...outlinesOf(session, own), ...(await Promise.all(theirs)).flat()];
    const allResults = workers.map((worker) => receive<WorkerResults>(worker));
    for (const worker of workers) worker.postMessage(outlines);
    for (const [path, outline] of outlines) symbols.index.add(path, outline);
    session.checkAhead(own);
    for (const workerResults of await Promise.all(allResults)) {
      // Nothing else tells from which bytes a worker made its outlines.
      if (!workerResults || !acceptResults(session, workerResults))
        project.store.changedDuringRun = true;
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

/** Neighbours stay together, since they tend to need the same classes. */
function sharesOf(paths: readonly string[], count: number): string[][] {
  const size = Math.ceil(paths.length / count);
  return Array.from({ length: count }, (_, index) => paths.slice(index * size, (index + 1) * size));
}

function outlinesOf({ workspace, progress }: Session, paths: readonly string[]): Outlines {
  return paths.map((path, index) => {
    progress('Indexing', index, paths.length);
    return [path, workspace.symbols.index.outlineOf(path)];
  });
}

function start(script: string, workerData: Assignment): Worker {
  const worker = new Worker(script, { workerData });
  // What a failed worker leaves undone, this thread does, and then meets any real error itself.
  return worker.on('error', () => {});
}

/** Nothing if the worker has ended. */
async function receive<Message>(worker: Worker): Promise<Message | undefined> {
  if (worker.threadId < 0) return undefined;
  const message = once(worker, 'message').then(([first]) => first as Message);
  return Promise.race([message, once(worker, 'exit').then(() => undefined)]).catch(() => undefined);
}

/** If a file changed between two threads' reading of it, the worker's results are not used. */
function acceptResults({ workspace }: Session, { results, observations }: WorkerResults): boolean {
  const isCurrent = observations.every((each) => workspace.project.store.restore(each));
  if (isCurrent) for (const [name, result] of results) workspace.memo.entries.set(name, result);
  return isCurrent;
}
