/** A worker checks the files that it claims, and hands the results to the main thread. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Pack } from '#pack';
import { DiskStore, Project } from '#project';
import type { Outline } from '#symbols';
import { createSession } from '../run.ts';
import { claimBatches } from './claims.ts';
import type { Assignment, WorkerMessage } from './messages.ts';

export async function runWorker(packs: readonly Pack[]): Promise<void> {
  const { root, projectOptions, options, claims, thread, wantsOutlines }: Assignment = workerData;
  const project = new Project(root, new DiskStore(root), projectOptions);
  const session = await createSession(project, { ...options, packs, baseline: false });
  const { symbols, sources, memo } = session.workspace;
  if (wantsOutlines) project.store.recordLookups(new Set([...project.files, ...sources.phpFiles]));
  symbols.index.addLazily(sources.phpFiles);

  const send = (message: WorkerMessage) => (parentPort as MessagePort).postMessage(message);
  for (const batch of claimBatches(claims, thread)) {
    session.checkAhead(batch);
    const outlines = (wantsOutlines ? batch : []).map((path): [string, Outline] => [
      path,
      symbols.index.outlineOf(path),
    ]);
    send({ results: memo.takeUnshared(), outlines });
  }
  send({ results: [...memo.entries], outlines: [], observations: project.store.observations });
}
