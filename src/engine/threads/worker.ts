/** A worker checks the files that it claims, and hands all its results over at the end. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Pack } from '#pack';
import { DiskStore, Project } from '#project';
import { createSession } from '../run.ts';
import { claimBatches } from './claims.ts';
import type { Assignment, WorkerResults } from './messages.ts';

export async function runWorker(packs: readonly Pack[]): Promise<void> {
  const { root, projectOptions, options, claims, thread, wantsOutlines }: Assignment = workerData;
  const project = new Project(root, new DiskStore(root), projectOptions);
  const session = await createSession(project, { ...options, packs, baseline: false });
  const { symbols, sources, memo } = session.workspace;
  if (wantsOutlines) project.store.recordLookups(new Set([...project.files, ...sources.phpFiles]));
  symbols.index.addLazily(sources.phpFiles);

  const outlines: WorkerResults['outlines'] = [];
  for (const batch of claimBatches(claims, thread)) {
    session.checkAhead(batch);
    for (const path of wantsOutlines ? batch : [])
      outlines.push([path, symbols.index.outlineOf(path)]);
  }
  const { observations } = project.store;
  (parentPort as MessagePort).postMessage({
    results: [...memo.entries],
    outlines,
    observations,
  } satisfies WorkerResults);
}
