/** `--staged`: a run that judges and fixes the next commit, not the working copy. */
import { posix, resolve } from 'node:path';
import { recoverWrites } from '#editing';
import type { RunResult } from '#engine';
import { CONFIG_FILE, DiskStore, type FileStore, leavesRoot, projectPath } from '#project';
import { isRegular, readCommit } from './index-entries.ts';
import { IndexStore } from './index-store.ts';
import { Repository } from './repository.ts';
import { saveStaged } from './save-staged.ts';
import { StagedTexts } from './staged-texts.ts';

interface Staged {
  /** The project as the commit will hold it. Open the project with this store. */
  store: FileStore;
  /**
   * The staged files, of every type, for a session's `within`. As path arguments they would
   * override the configuration's `paths`, and make PHP of any `.stub` that starts with `<?php`.
   */
  paths: string[];
  /**
   * For `fix --staged`, in place of `saveChanges`; `check` and `--dry-run` do not call it. Writes
   * the changes to the index and the working copy. A change that clashes with an unstaged edit
   * moves to `findings`, and one that cannot be written to `skipped`.
   */
  save(result: RunResult, onDisk?: RunResult): RunResult;
  /** Whether the working copy differs from the commit. If so, give `save` the same run's result there. */
  hasUnstagedWork(): boolean;
}

/**
 * `configFile` is the value of `--config`, which need not be in git. Throws a `UsageError` outside
 * a repository, and while a merge has conflicts.
 */
export function openStaged(root: string, configFile?: string): Staged {
  const repository = new Repository(root);
  const { entries, changed } = readCommit(repository);
  const paths = changed.filter((path) => {
    const entry = entries.get(path);
    return entry && isRegular(entry) && !leavesRoot(path);
  });
  const named = configFile === undefined ? [] : [projectPath(root, resolve(configFile))];
  const texts = new StagedTexts(repository, entries);
  const store = new IndexStore(repository, texts, named);
  return {
    store,
    paths,
    hasUnstagedWork: () =>
      repository.run([
        'ls-files',
        '--modified',
        '--others',
        '--exclude-standard',
        '--directory',
        '--no-empty-directory',
      ]).length > 0,
    save(result, onDisk) {
      recoverWrites(root, filesInSameFolders(root, paths));
      const saved = saveStaged(repository, texts, result, onDisk);
      return { ...saved, hookNotes: [...(saved.hookNotes ?? []), ...notesOn(root, store, saved)] };
    },
  };
}

/** Someone who has just switched a rule off would wonder why it still runs. */
function notesOn(root: string, store: FileStore, { findings, changes }: RunResult): string[] {
  if (findings.length + changes.length === 0) return [];
  const [staged, working] = [store, new DiskStore(root)].map((each) =>
    each.read(CONFIG_FILE)?.replaceAll('\r\n', '\n'),
  );
  return staged === working ? [] : [`What is not staged of ${CONFIG_FILE} does not count.`];
}

/** The scratch files of a killed run are among these, and not in the index. */
function filesInSameFolders(root: string, paths: readonly string[]): string[] {
  const disk = new DiskStore(root);
  return [...new Set(paths.map(posix.dirname))].flatMap((folder) =>
    disk.entries(folder).map((name) => posix.join(folder, name)),
  );
}
