/** Puts fixed texts into the index of the commit, and into those that git will go on with. */
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { type IndexEntries, type IndexEntry, readEntries } from './index-entries.ts';
import { asRecords, type Repository } from './repository.ts';

export interface IndexUpdate {
  path: string;
  /** The ids of the staged text and of the fixed one. */
  from: string;
  to: string;
}

const FEW_ENTRIES = 20;

export class IndexWriter {
  constructor(
    private readonly repository: Repository,
    private readonly scratchFolder: string,
  ) {}

  /** `entries` is the commit's index, as just read. */
  write(updates: readonly IndexUpdate[], entries: IndexEntries): void {
    const lock = this.lockOfCommit();
    if (lock && basename(process.env.GIT_INDEX_FILE ?? '') !== basename(lock)) {
      this.update(updates, readEntries(this.repository, lock), lock);
    }
    this.update(updates, entries);
    if (lock) this.updateLocked(updates, lock);
  }

  /**
   * `git commit -a` commits from `index.lock`, and `git commit <path>` from `next-index-*.lock`.
   * Either way `index.lock` becomes the index if the commit succeeds, and is dropped if not.
   */
  private lockOfCommit(): string | undefined {
    const name = basename(process.env.GIT_INDEX_FILE ?? '');
    if (!/^(?:index|next-index-\d+)\.lock$/.test(name)) return undefined;
    const lock = join(this.repository.revParsePath('--git-dir'), 'index.lock');
    return fs.existsSync(lock) ? lock : undefined;
  }

  /**
   * Should the commit fail, a file that was staged must not look partly staged because of its fix.
   * The git that holds the lock is waiting for us, so nothing else can write the index meanwhile.
   */
  private updateLocked(updates: readonly IndexUpdate[], lock: string): void {
    const index = lock.replace(/\.lock$/, '');
    const copy = `${index}.phplx`;
    if (!fs.existsSync(index)) return;
    try {
      fs.rmSync(`${copy}.lock`, { force: true });
      // Git distrusts entries that are as young as the index, so the copy must not look younger.
      fs.cpSync(index, copy, { preserveTimestamps: true });
      const isChanged = this.update(updates, readEntries(this.repository, copy), copy);
      if (isChanged && fs.existsSync(lock)) fs.renameSync(copy, index);
    } catch {
      // The commit has its fixes. This index may still hold the conflicts of a merge.
    } finally {
      fs.rmSync(copy, { force: true });
    }
  }

  /** Only an entry that holds the very text that was fixed is replaced. */
  private update(all: readonly IndexUpdate[], entries: IndexEntries, indexFile?: string): boolean {
    const updated = all.flatMap(({ path, from, to }) => {
      const entry = entries.get(path);
      return entry?.id === from ? { ...entry, id: to } : [];
    });
    if (updated.length === 0) return false;
    if (this.updateInOneRun(updated, indexFile)) return true;
    const lines = updated.map(({ mode, id, name }) => `${mode} ${id}\t${name}`);
    this.updateFromRecords(['--index-info'], lines, indexFile);
    this.restoreFlags(updated, indexFile);
    this.repository.tryRun(['update-index', '-q', '--refresh'], { indexFile });
    return true;
  }

  /** The usual commit has a few plain entries, which fit a command line. */
  private updateInOneRun(entries: IndexEntry[], indexFile?: string): boolean {
    if (entries.length > FEW_ENTRIES || entries.some(({ tag }) => tag !== 'H')) return false;
    const args = entries.flatMap(({ mode, id, name }) => ['--cacheinfo', `${mode},${id},${name}`]);
    return this.repository.tryRun(['update-index', '-q', ...args, '--refresh'], { indexFile });
  }

  private restoreFlags(entries: IndexEntry[], indexFile?: string): void {
    const marks = { '--skip-worktree': /s/i, '--assume-unchanged': /[a-z]/ };
    for (const [flag, tags] of Object.entries(marks)) {
      const names = entries.filter(({ tag }) => tags.test(tag)).map(({ name }) => name);
      if (names.length > 0) this.updateFromRecords([flag, '--stdin'], names, indexFile);
    }
  }

  /** Through a file: were we killed while filling a pipe, git would act on half a name. */
  private updateFromRecords(flags: string[], records: string[], indexFile?: string): void {
    const file = join(this.scratchFolder, 'records');
    fs.writeFileSync(file, asRecords(records));
    const input = fs.openSync(file, 'r');
    try {
      this.repository.run(['update-index', '-z', ...flags], { input, indexFile });
    } finally {
      fs.closeSync(input);
    }
  }
}
