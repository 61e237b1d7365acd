import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { causeOf, findUpward, isMissing, projectPath, UsageError } from '#project';

interface GitOptions {
  /** Bytes for standard input, or the descriptor of a file that holds them. */
  input?: Buffer | number;
  /** In place of the index that git would choose. */
  indexFile?: string;
}

/** The git repository around a project. Git always runs at its top, and names files from there. */
export class Repository {
  readonly top: string;
  private readonly indexAtStart: Buffer | undefined;

  constructor(readonly root: string) {
    this.top = findTopFolder(root);
    this.indexAtStart = this.indexBytes();
  }

  /** Whether the index is surely as it was at first, which spares a run of git. */
  get isIndexUntouched(): boolean {
    return this.indexAtStart !== undefined && this.indexBytes()?.equals(this.indexAtStart) === true;
  }

  /** Git's name for a path of the project. */
  gitPathOf(path: string): string {
    return this.top === this.root ? path : projectPath(this.top, resolve(this.root, path));
  }

  /** The project's path for a name of git's. It may lead out of the project. */
  projectPathOf(name: string): string {
    return this.top === this.root ? name : projectPath(this.root, resolve(this.top, name));
  }

  /** An absolute path that `git rev-parse` gives. */
  revParsePath(...question: string[]): string {
    const answer = this.run(['rev-parse', ...question]).toString();
    return resolve(this.top, answer.replace(/\n$/, ''));
  }

  /** The output of a command that was given `-z`. */
  records(args: string[], options?: GitOptions): string[] {
    return this.run(args, options).toString().split('\0').slice(0, -1);
  }

  run(args: string[], options?: GitOptions): Buffer {
    const { status, stdout, stderr, signal } = this.spawn(args, options);
    if (status === 0) return stdout;
    const cause = stderr.toString().trim().split('\n')[0] || `it ended with ${signal ?? status}`;
    throw new UsageError(`git ${args[0]} failed: ${cause.replace(/^(?:fatal|error): /, '')}`);
  }

  /** For a command whose failure does no harm. Says whether it succeeded. */
  tryRun(args: string[], options?: GitOptions): boolean {
    return this.spawn(args, options).status === 0;
  }

  /** Nothing where only git can tell which file it is. */
  private indexBytes(): Buffer | undefined {
    const { GIT_INDEX_FILE, GIT_DIR = '.git' } = process.env;
    try {
      return readFileSync(resolve(this.top, GIT_INDEX_FILE ?? `${GIT_DIR}/index`));
    } catch {
      return undefined;
    }
  }

  private spawn(args: string[], { input, indexFile }: GitOptions = {}) {
    const feed: SpawnSyncOptions = typeof input === 'number' ? { stdio: [input] } : { input };
    const result = spawnSync('git', args, {
      ...feed,
      cwd: this.top,
      env: indexFile ? { ...process.env, GIT_INDEX_FILE: indexFile } : process.env,
      encoding: 'buffer',
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    if (result.error && result.status === null) {
      const cause = isMissing(result.error) ? 'it is not on the PATH' : causeOf(result.error);
      throw new UsageError(`git cannot be run: ${cause}.`);
    }
    return result;
  }
}

/**
 * Git itself cannot be asked. In a linked worktree it hands its hooks a `GIT_DIR`, and with that
 * set it takes the current folder for the top, even if that is a project further down.
 */
function findTopFolder(root: string): string {
  const { GIT_DIR, GIT_WORK_TREE = '' } = process.env;
  if (isAbsolute(GIT_WORK_TREE)) return realpathSync.native(GIT_WORK_TREE);
  const top =
    findUpward(root, ['.git']) ?? (GIT_DIR && realpathSync.native(resolve(GIT_WORK_TREE)));
  if (!top) throw new UsageError(`${root} is not in a git repository.`);
  return top;
}

/** Standard input for a command that was given `-z`. */
export function asRecords(records: readonly string[]): Buffer {
  return Buffer.from(records.map((record) => `${record}\0`).join(''));
}
