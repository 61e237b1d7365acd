/** The little that listing a project needs of git. The `git` layer does the rest. */

import type { SpawnSyncReturns } from 'node:child_process';
import { spawnSync } from 'node:child_process';
import { posix } from 'node:path';

export const SUBMODULE_MODE = '160000';

/** Git gives these to a hook. With `GIT_DIR` set, it takes the current folder for the top of the repository. */
const HOOK_VARIABLES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** Runs git in the repository that holds `folder`. */
export function runGit(folder: string, args: string[], input?: string): SpawnSyncReturns<Buffer> {
  const env = { ...process.env, ...HOOK_VARIABLES, LC_ALL: 'C' };
  return spawnSync('git', args, { cwd: folder, env, input, maxBuffer: 2 ** 30 });
}

/** Such a clone lacks the files that are not checked out, and git would download each when asked for it. */
export function isPartialClone(folder: string): boolean {
  return (
    runGit(folder, [
      'config',
      '--get-regexp',
      '^(extensions\\.partialclone|remote\\..*\\.promisor)$',
    ]).status === 0
  );
}

/** Reads the output of `git cat-file --batch` for these ids. One that git lacks is left out. */
export function parseBlobs(output: Buffer, ids: readonly string[]): Map<string, string> {
  const blobs = new Map<string, string>();
  let offset = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', offset) + 1;
    const size = output.toString('latin1', offset, start - 1).split(' ')[2];
    offset = size === undefined ? start : start + Number(size) + 1;
    if (size !== undefined) blobs.set(id, output.toString('latin1', start, offset - 1));
  }
  return blobs;
}

/** The files that a sparse checkout leaves out, read from git, so that their code is known. */
export class SparseFiles {
  private readonly texts = new Map<string, string>();

  /** `ids` are git's, by path. */
  constructor(
    private readonly root: string,
    readonly ids: ReadonlyMap<string, string>,
  ) {}

  read(path: string): string | undefined {
    const id = this.ids.get(path);
    if (id === undefined) return undefined;
    if (!this.texts.has(id)) this.fetchAllOfType(posix.extname(path));
    if (!this.texts.has(id)) throw new Error('it is not checked out, and git cannot give it');
    return this.texts.get(id);
  }

  private fetchAllOfType(extension: string): void {
    const ids = [...this.ids].flatMap(([path, id]) =>
      posix.extname(path) === extension ? id : [],
    );
    const git = runGit(this.root, ['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
    if (git.status !== 0) return;
    for (const [id, text] of parseBlobs(git.stdout, ids)) this.texts.set(id, text);
  }
}
