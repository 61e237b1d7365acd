/**
 * Saves the fixes of staged texts. The working copy goes first: if the run is killed before the
 * index follows, the fix is merely unstaged, and the next run stages it.
 */

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type FileDiff, type PendingWrite, writeTogether } from '#editing';
import type { Change, RunResult, Skipped } from '#engine';
import { causeOf } from '#project';
import { toBytes } from '#syntax';
import { checkedOut, filteredAmong } from './filters.ts';
import { type IndexEntries, readEntries } from './index-entries.ts';
import { type IndexUpdate, IndexWriter } from './index-writer.ts';
import { Merge } from './merge.ts';
import type { Repository } from './repository.ts';
import type { StagedTexts } from './staged-texts.ts';
import { withoutUnsaved } from './unsaved.ts';
import { MergeFailure, mergeFixIntoWorkingCopy, readWorkingCopy } from './working-copy.ts';

export function saveStaged(
  repository: Repository,
  texts: StagedTexts,
  result: RunResult,
  onDisk: RunResult | undefined,
): RunResult {
  if (result.changes.length === 0) return result;
  try {
    return inScratchFolder((folder) => saveThrough(folder, repository, texts, result, onDisk));
  } catch (error) {
    // Only the preparation throws, as on a full disk, so nothing has been written.
    const failures = result.changes.map(({ file }) => failureOf(file, error));
    return withoutUnsaved(result, new Map(), failures);
  }
}

function saveThrough(
  scratchFolder: string,
  repository: Repository,
  texts: StagedTexts,
  result: RunResult,
  onDisk: RunResult | undefined,
): RunResult {
  const diffs = result.changes.map(({ diff }) => diff);
  const save = new StagedSave(repository, texts.entries, texts.store(diffs, scratchFolder), onDisk);
  const writer = new IndexWriter(repository, scratchFolder);
  for (const group of groupsOf(result.changes)) save.writeToDisk(group);
  save.stage(writer);
  const hookNotes = save.stagedOnly.map(
    (path) =>
      `${path} is fixed in the commit only, since the fix does not suit your unstaged edits.`,
  );
  return { ...withoutUnsaved(result, save.mergeFailures, save.failures), hookNotes };
}

function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'phplx-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function failureOf(path: string, error: unknown): Skipped {
  return { path, reason: toBytes(`it was not fixed: ${causeOf(error)}`) };
}

function groupsOf(changes: readonly Change[]): FileDiff[][] {
  const diffs = new Map(changes.map(({ file, diff }) => [file, diff]));
  const groups = new Set(changes.map(({ group }) => group));
  return [...groups].map((group) => group.flatMap((path) => diffs.get(path) ?? []));
}

class StagedSave {
  readonly mergeFailures = new Map<string, MergeFailure>();
  readonly failures: Skipped[] = [];
  /** The files whose working copy is left as it is. */
  readonly stagedOnly: string[] = [];
  private readonly current: IndexEntries;
  private readonly ready: IndexUpdate[] = [];
  private readonly written: PendingWrite[] = [];
  private filtered: Set<string> | undefined;

  constructor(
    private readonly repository: Repository,
    private readonly checkedEntries: IndexEntries,
    /** Of the fixed texts, by path. */
    private readonly ids: Map<string, string>,
    /** The result of the same run on the working copy, if that differs from the commit. */
    private readonly onDisk: RunResult | undefined,
  ) {
    this.current = repository.isIndexUntouched ? checkedEntries : readEntries(repository);
  }

  /** Files that share a fix are written all or none. */
  writeToDisk(group: FileDiff[]): void {
    const plans = group.map((fix) => this.plan(fix));
    if (!plans.every((plan) => plan !== undefined)) return;
    const isSuitable = plans.flat().every((write) => this.suitsWorkingCopy(write));
    if (!isSuitable) this.stagedOnly.push(...plans.flat().map(({ path }) => path));
    const writes = isSuitable ? plans.flat() : [];
    const failures = writes.length > 0 ? writeTogether(this.repository.root, writes) : [];
    this.failures.push(...failures);
    if (failures.length > 0) return;
    this.ready.push(...group.map(({ path }) => this.indexUpdateOf(path)));
    this.written.push(...writes);
  }

  stage(writer: IndexWriter): void {
    if (this.ready.length === 0) return;
    try {
      writer.write(this.ready, this.current);
    } catch (error) {
      for (const { path, before, after } of this.written) {
        writeTogether(this.repository.root, [{ path, before: after, after: before }]);
      }
      for (const { path } of this.ready) this.fail(path, error);
    }
  }

  /** What the disk needs, which may be no write at all. Nothing if the file cannot be fixed. */
  private plan(fix: FileDiff): PendingWrite[] | undefined {
    const { path } = fix;
    try {
      this.checkStageable(path);
      const before = readWorkingCopy(join(this.repository.root, path));
      if (before === undefined) return [];
      const after = mergeFixIntoWorkingCopy(...this.asOnDisk(fix, before), before);
      if (!(after instanceof MergeFailure))
        return after === before ? [] : [{ path, before, after }];
      this.mergeFailures.set(path, after);
    } catch (error) {
      this.fail(path, error);
    }
    return undefined;
  }

  /** Whether a run on the working copy would make these changes too. A file that does not parse cannot get worse. */
  private suitsWorkingCopy({ path, before, after }: PendingWrite): boolean {
    if (!this.onDisk || this.onDisk.skipped.some((each) => each.path === path)) return true;
    const fixed = this.onDisk.changes.find(({ file }) => file === path)?.diff.after ?? before;
    return fixed === after || new Merge(before, after, fixed).result() === fixed;
  }

  private checkStageable(path: string): void {
    // Node has replaced the bytes that it could not decode, so this would name another file.
    if (path.includes('\ufffd')) throw new Error('its name is not UTF-8');
    if (this.current.get(path)?.id !== this.checkedEntries.get(path)?.id) {
      throw new Error('it was staged again during the run');
    }
  }

  /** The staged text and the fixed one, as a checkout would write them. */
  private asOnDisk({ path, before, after }: FileDiff, working: string): [string, string] {
    if (working === before || !this.isFiltered(path)) return [before, after];
    const { from, to } = this.indexUpdateOf(path);
    const name = this.repository.gitPathOf(path);
    return [checkedOut(this.repository, name, from), checkedOut(this.repository, name, to)];
  }

  private isFiltered(path: string): boolean {
    const { repository } = this;
    this.filtered ??= filteredAmong(
      repository,
      [...this.ids.keys()].map((each) => repository.gitPathOf(each)),
    );
    return this.filtered.has(repository.gitPathOf(path));
  }

  private indexUpdateOf(path: string): IndexUpdate {
    return {
      path,
      from: this.checkedEntries.get(path)?.id as string,
      to: this.ids.get(path) as string,
    };
  }

  private fail(path: string, error: unknown): void {
    this.failures.push(failureOf(path, error));
  }
}
