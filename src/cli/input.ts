import { recoverWrites } from '#editing';
import { type RunResult, recoverTrial, saveChanges } from '#engine';
import { findRoot, type Project } from '#project';
import { openProject, type ProjectFlags, resolvePaths } from './options.ts';

/** Where a run's files come from, and where its fixes go. */
export interface Input {
  project: Project;
  /** What to report on. With none, the configuration's paths. */
  paths: string[] | undefined;
  /** Narrows those further. */
  within?: string[];
  notes: string[];
  save(result: RunResult): RunResult | Promise<RunResult>;
}

export function openDisk(paths: string[], flags: ProjectFlags, willWrite: boolean): Input {
  const root = findRoot(process.cwd(), paths);
  const takenBack = willWrite ? recoverTrial(root) : [];
  const project = openProject(root, flags);
  const finished = willWrite ? recoverWrites(root, project.files) : [];
  return {
    project,
    paths: resolvePaths(root, paths),
    notes: [
      ...finished.map((path) => `${path}: finished an interrupted fix.`),
      ...takenBack.map((path) => `${path}: took back the fixes of a --verify that was killed.`),
    ],
    save: (result) => withoutInterruption(() => saveChanges(root, result)),
  };
}

export async function openIndex(paths: string[], flags: ProjectFlags): Promise<Input> {
  const { openStaged } = await import('#git');
  const root = findRoot(process.cwd(), paths);
  const staged = openStaged(root, flags.config);
  return {
    project: openProject(root, flags, staged.store),
    paths: resolvePaths(root, paths),
    within: staged.paths,
    notes: [],
    save: (result) => withoutInterruption(() => staged.save(result)),
  };
}

/** With a handler in place, a signal waits for the end of synchronous work. */
function withoutInterruption<Result>(work: () => Result): Result {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const wait = () => {};
  for (const signal of signals) process.on(signal, wait);
  try {
    return work();
  } finally {
    for (const signal of signals) process.off(signal, wait);
  }
}
