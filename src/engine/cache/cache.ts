/**
 * Keeps a workspace's index and results between runs. A run starts from the saved state, works out
 * which keys have changed since, and forgets the results that depended on them.
 */

import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import {
  ABSENT,
  BUILD,
  CACHE_FOLDER,
  CacheFile,
  digestOfFile,
  isFailedRead,
  type Observation,
  patternOfKey,
  type SavedSearches,
} from '#project';
import { changedKeys, NO_OUTLINE, type Outline } from '#symbols';
import type { Selection } from '../selection.ts';
import type { Workspace } from '../workspace.ts';
import { joinSections, splitSections } from './sections.ts';
import { StoredResults } from './stored-results.ts';
import { StoredSummaries } from './stored-summaries.ts';

/** Saving takes longer than redoing the work for so small a share of the project's files. */
const NEGLIGIBLE_SHARE = 0.01;

interface Snapshot {
  /** Between NULs. */
  files: string;
  observations: Observation[];
  outlines: [path: string, outline: Outline][];
  searches: SavedSearches;
}

export class Cache {
  readonly folder: string;
  private readonly file: CacheFile;
  private readonly summaries: StoredSummaries;
  private stored = new StoredResults();
  /** Whether the file's results could be used, and none of them had to go. */
  private state: 'useless' | 'outdated' | 'current' = 'useless';

  constructor(
    private readonly workspace: Workspace,
    selection: Selection,
  ) {
    this.folder = join(workspace.project.root, CACHE_FOLDER);
    // A folder keeps only a few files, so each subproject has its own.
    const { subproject } = workspace.project.options;
    const ownFolder = subproject
      ? join(this.folder, `subproject-${crc32(subproject)}`)
      : this.folder;
    this.file = new CacheFile(ownFolder, cacheNameOf(workspace, selection));
    workspace.vendorResults.folder = ownFolder;
    this.summaries = new StoredSummaries(this.folder, workspace.sources);
  }

  /** Fills the index and the memo. `indexAnew` is called once, with the files that the cache lacks. */
  async restore(indexFiles: (paths: readonly string[]) => Promise<void>): Promise<void> {
    const { project, sources, symbols, memo } = this.workspace;
    project.store.recordLookups(new Set([...project.files, ...sources.phpFiles]));
    symbols.index.recallers.push((path) => this.summaries.find(path));
    const bytes = this.file.read();
    if (!bytes) return indexFiles(sources.phpFiles);
    const [header, ...results] = splitSections(bytes);
    const snapshot: Snapshot = JSON.parse(String(header));
    const addedOrRemoved = differences(snapshot.files, project.files);
    const outdated = this.restoreObservations(snapshot.observations, addedOrRemoved.length > 0);
    const edited = new Set(
      outdated.filter(({ access }) => access === 'source').map(({ path }) => path),
    );
    const outlines = new Map(snapshot.outlines);
    const unindexed: string[] = [];
    for (const path of sources.phpFiles) {
      const outline = edited.has(path) ? undefined : outlines.get(path);
      if (outline) symbols.index.add(path, outline);
      else unindexed.push(path);
    }
    sources.searches.restore(snapshot.searches, unindexed);
    await indexFiles(unindexed);

    // Results do not note which of Composer's files, or of the code that those lead to, they rest on.
    const isTrackedByKey = ({ access, path }: Observation) =>
      access === 'source' && (outlines.has(path) || !project.isVendor(path));
    if (!outdated.every(isTrackedByKey)) return;
    memo.cached = this.stored = new StoredResults(results);
    const reindexed = [
      ...unindexed,
      ...[...outlines.keys()].filter((path) => !sources.isPhp(path)),
    ];
    this.state =
      reindexed.length + edited.size + addedOrRemoved.length > 0 ? 'outdated' : 'current';
    if (this.state === 'current') return;
    this.workspace.forget(
      [...reindexed, ...edited],
      [
        ...reindexed.flatMap((path) => this.keysChangedIn(path, outlines.get(path))),
        ...this.stored.patternKeys.filter((key) => {
          const pattern = patternOfKey('paths', key);
          return pattern && addedOrRemoved.some((path) => pattern.test(path));
        }),
      ],
    );
  }

  /** Saves the state as it is in memory. A fixed file goes by its new bytes, written or not. */
  save(targetCount: number): void {
    const { project, sources, symbols, memo } = this.workspace;
    const isSaved = !project.store.changedDuringRun && this.isWorthSaving(targetCount);
    // This summarizes the files that the run itself never needed.
    const outlines = (isSaved ? sources.phpFiles : []).map((path): [string, Outline] => [
      path,
      symbols.index.outlineOf(path),
    ]);
    this.summaries.save(symbols.index.newSummaries);
    if (!isSaved) return;
    const snapshot: Snapshot = {
      files: project.files.join('\0'),
      observations: project.store.observations.map((observation) => {
        const { access, path } = observation;
        const fixed = access === 'source' ? sources.replaced.get(path) : undefined;
        return fixed === undefined ? observation : { access, path, digest: digestOfFile(fixed) };
      }),
      outlines,
      searches: sources.searches.save(),
    };
    const header = Buffer.from(JSON.stringify(snapshot));
    this.file.write(joinSections([[header], ...this.stored.encode(memo.entries)]));
  }

  /**
   * Gives those that no longer hold. A file that could not be read is reported only while a rule wants
   * it, so after any change it counts among them, and is asked for anew.
   */
  private restoreObservations(earlier: Observation[], hasFileListChanged: boolean): Observation[] {
    const { project, sources } = this.workspace;
    const isUnreadableNonPhp = (each: Observation) =>
      each.access === 'source' &&
      isFailedRead(each) &&
      !sources.isPhp(each.path) &&
      !project.isVendor(each.path);
    const isOutdated = (each: Observation) => !project.store.restore(each);
    const outdated = earlier.filter((each) => !isUnreadableNonPhp(each) && isOutdated(each));
    const hasChanged = hasFileListChanged || outdated.length > 0;
    const unreadableNonPhp = earlier.filter(isUnreadableNonPhp);
    return [...outdated, ...(hasChanged ? unreadableNonPhp : unreadableNonPhp.filter(isOutdated))];
  }

  private keysChangedIn(path: string, before = NO_OUTLINE): readonly string[] {
    const { project, sources, symbols } = this.workspace;
    if (sources.isPhp(path)) return changedKeys(before, symbols.index.outlineOf(path));
    // Composer can still lead to a file that has left the project, as one that git now ignores.
    const [keys] =
      project.store.stamp(path) === ABSENT ? NO_OUTLINE : symbols.index.outlineOf(path);
    return [...before[0], ...keys];
  }

  private isWorthSaving(targetCount: number): boolean {
    const { project, sources, memo } = this.workspace;
    if (this.state === 'useless') return true;
    const reread = project.store.newlyRead.filter((path) => !project.isVendor(path)).length;
    if (targetCount + reread < sources.phpFiles.length * NEGLIGIBLE_SHARE) return false;
    return this.state === 'outdated' || reread + sources.replaced.size + memo.entries.size > 0;
  }
}

/** All that could change a result and is not noted as a key. */
function cacheNameOf({ project }: Workspace, selection: Selection): string {
  const packages = project.packages.map(({ folder, phpVersion, vendorFolder }) => [
    folder,
    phpVersion,
    vendorFolder,
  ]);
  const { root, config, options, foreignFolders } = project;
  const setup = [
    [BUILD, selection.fingerprint, selection.description],
    [root, config, options.phpVersion, options.subproject, foreignFolders, packages],
    [
      project.autoloadedVendorFolders,
      project.missingCode.length > 0,
      project.store.unrecorded.submodules,
      process.env.COMPOSER,
    ],
  ];
  return createHash('sha1').update(JSON.stringify(setup)).digest('hex');
}

/** The paths that are in one list and not in the other. */
function differences(joined: string, after: readonly string[]): string[] {
  if (joined === after.join('\0')) return [];
  const before = joined.split('\0');
  const [old, now] = [new Set(before), new Set(after)];
  return [...before.filter((path) => !now.has(path)), ...after.filter((path) => !old.has(path))];
}
