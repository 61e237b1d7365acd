/**
 * Saves the fixes of staged texts. The working copy goes first: if the run is killed before the
 * index follows, the fix is merely unstaged, and the next run stages it.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Skipped } from '../engine/finding.ts';
import type { Change, RunResult } from '../engine/result.ts';
import { type PendingWrite, writeTogether } from '../fixing/write.ts';
import { causeOf } from '../project/system-error.ts';
import { toBytes } from '../syntax/bytes.ts';
import { writeBlobs } from './blobs.ts';
import { type IndexEntries, readEntries } from './index-entries.ts';
import { IndexWriter } from './index-writer.ts';
import type { Repository } from './repository.ts';
import { withoutUnsaved } from './unsaved.ts';
import { Obstacle, planWrite } from './working-copy.ts';

export function saveStaged(
  repository: Repository,
  judged: IndexEntries,
  result: RunResult,
): RunResult {
  if (result.changes.length === 0) return result;
  const save = new StagedSave(repository, judged);
  for (const group of new Set(result.changes.map(({ group }) => group))) {
    save.writeToDisk(result.changes.filter((change) => change.group === group));
  }
  save.stage();
  return withoutUnsaved(result, save.obstacles, save.failures);
}

class StagedSave {
  readonly obstacles: Obstacle[] = [];
  readonly failures: Skipped[] = [];
  private readonly current: IndexEntries;
  private readonly ready: Change[] = [];
  private readonly written: PendingWrite[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly judged: IndexEntries,
  ) {
    this.current = readEntries(repository);
  }

  /** Files that share a fix are written all or none. */
  writeToDisk(group: Change[]): void {
    const problemsBefore = this.obstacles.length + this.failures.length;
    const writes = group.flatMap((change) => this.plan(change) ?? []);
    if (this.obstacles.length + this.failures.length > problemsBefore) return;
    const failures = writes.length > 0 ? writeTogether(this.repository.root, writes) : [];
    this.failures.push(...failures);
    if (failures.length > 0) return;
    this.ready.push(...group);
    this.written.push(...writes);
  }

  stage(): void {
    if (this.ready.length === 0) return;
    try {
      withScratchFolder((folder) => this.writeIndex(folder));
    } catch (error) {
      for (const { path, before, after } of this.written) {
        writeTogether(this.repository.root, [{ path, before: after, after: before }]);
      }
      for (const { file } of this.ready) this.fail(file, error);
    }
  }

  private plan({ file, diff }: Change): PendingWrite | undefined {
    try {
      if (this.current.get(file)?.id !== this.judged.get(file)?.id) {
        throw new Error('it was staged again during the run');
      }
      const plan = planWrite(this.repository.root, diff);
      if (!(plan instanceof Obstacle)) return plan;
      this.obstacles.push(plan);
    } catch (error) {
      this.fail(file, error);
    }
    return undefined;
  }

  private writeIndex(scratchFolder: string): void {
    const texts = this.ready.map(({ diff }) => diff.after);
    const ids = writeBlobs(this.repository, texts, scratchFolder);
    const restagings = this.ready.map(({ file }, index) => ({
      path: file,
      from: this.judged.get(file)?.id as string,
      to: ids[index] as string,
    }));
    new IndexWriter(this.repository, scratchFolder).write(restagings, this.current);
  }

  private fail(path: string, error: unknown): void {
    this.failures.push({ path, reason: toBytes(`it was not fixed: ${causeOf(error)}`) });
  }
}

function withScratchFolder(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'phplx-'));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
