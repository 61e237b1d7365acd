/** A worker indexes its share of the files, learns the rest of the index, and checks its share. */
import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Pack } from '#pack';
import { DiskStore, Project } from '#project';
import { createSession } from '../run.ts';
import type { Assignment, Outlines, WorkerResults } from './messages.ts';

export async function runWorker(packs: readonly Pack[]): Promise<void> {
  const port = parentPort as MessagePort;
  const { root, projectOptions, options, share }: Assignment = workerData;
  const project = new Project(root, new DiskStore(root), projectOptions);
  const session = await createSession(project, { ...options, packs, baseline: false });
  const { symbols, sources, memo } = session.workspace;
  project.store.recordLookups(new Set([...project.files, ...sources.phpFiles]));

  port.postMessage(share.map((path) => [path, symbols.index.outlineOf(path)]));
  const [outlines] = (await once(port, 'message')) as [Outlines];
  for (const [path, outline] of outlines) symbols.index.add(path, outline);

  session.checkAhead(share);
  const { observations } = project.store;
  port.postMessage({ results: [...memo.entries], observations } satisfies WorkerResults);
}
