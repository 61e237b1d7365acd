import { recoverWrites } from '#editing';
import { type RunResult, recoverTrial, saveChanges } from '#engine';
import { findRoot, type Project, UsageError } from '#project';
import { openProject, type ProjectFlags, resolvePaths } from './options.ts';

/** Where a run's files come from, and where its fixes go. */
export interface Input {
  project: Project;
  /** What to report on. With none, the configuration's paths. */
  paths: string[] | undefined;
  /** Narrows those further. */
  within?: string[];
  notes: string[];
  save(result: RunResult, previewIn: Preview): RunResult | Promise<RunResult>;
}

/** Makes the run's fixes again, in memory, for some files of another view of the project. */
type Preview = (project: Project, files: string[]) => Promise<RunResult>;

export function openDisk(paths: string[], flags: ProjectFlags, willWrite: boolean): Input {
  const root = findRoot(process.cwd(), paths);
  const takenBack = willWrite ? recoverTrial(root) : [];
  const project = openProject(root, flags);
  const finished = willWrite ? recoverWrites(root, project.files) : [];
  const resolved = resolvePaths(root, paths);
  return {
    project,
    paths: resolved,
    notes: [
      ...(resolved ?? []).flatMap((path) => {
        const reason = project.whyReadOnly(path);
        return reason ? `${path} ${reason}, so it is left alone.` : [];
      }),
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
    async save(result, previewIn) {
      const files = result.changes.map(({ file }) => file);
      // An unstaged edit, as to a parent class, can make a fix of the commit wrong for the working copy.
      const onDisk =
        files.length > 0 && staged.hasUnstagedWork()
          ? await previewOnDisk(() => previewIn(openProject(root, flags), files))
          : undefined;
      return withoutInterruption(() => staged.save(result, onDisk));
    },
  };
}

/** A broken phplx.json or composer.json that is not staged must not stop the commit. */
async function previewOnDisk(preview: () => Promise<RunResult>): Promise<RunResult | undefined> {
  try {
    return await preview();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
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
