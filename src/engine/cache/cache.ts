/**
 * Keeps a workspace's index and results between runs. A run starts from the saved state, works out
 * which keys have changed since, and forgets the results that depended on them.
 */
import { ANY_FILE, fileKey, patternOfPathsKey } from '../../project/dependencies.ts';
import { BUILD } from '../../project/version.ts';
import { digestOfFile, type Look, type Observation } from '../../project/watched-store.ts';
import { changedKeys, type Outline } from '../../symbols/project-index.ts';
import type { Selection } from '../selection.ts';
import type { Workspace } from '../workspace.ts';
import { CacheFile } from './cache-file.ts';
import { StoredResults } from './encoding.ts';

interface Snapshot {
  files: readonly string[];
  observations: [look: Look, path: string, stamp: string | null, digest: string][];
  outlines: Record<string, Outline>;
}

export class Cache {
  private readonly file: CacheFile;
  /** What the file holds, to tell whether it is worth writing again. */
  private readonly saved = new Set<Observation>();
  private stored = new StoredResults();
  private isStale = true;

  constructor(
    private readonly workspace: Workspace,
    selection: Selection,
  ) {
    const { project } = workspace;
    const rules = selection.rules.map(({ rule, isForced, isNamed }) => [
      rule.id,
      isForced,
      isNamed,
    ]);
    const packages = ['', ...project.packages.map(({ folder }) => folder)].map((folder) => [
      folder,
      project.phpVersionOf(folder),
    ]);
    const setup = [
      project.config,
      project.isPhpVersionAssumed,
      project.foreignFolders,
      packages,
      rules,
    ];
    this.file = new CacheFile(
      project.root,
      JSON.stringify([BUILD, project.root, selection.fingerprint, selection.packs.length, setup]),
    );
  }

  /** Fills the index and the memo. `indexAnew` is called once, with the files that the cache lacks. */
  async restore(indexAnew: (paths: string[]) => Promise<void>): Promise<void> {
    const { project, sources, symbols, memo } = this.workspace;
    project.store.watchSearches(new Set([...project.files, ...sources.phpFiles]));
    const [header, ...results] = this.file.read() ?? [];
    const snapshot: Snapshot = header
      ? JSON.parse(header)
      : { files: [], observations: [], outlines: {} };
    const outdated = this.restoreObservations(snapshot);
    const edited = new Set(
      outdated.filter(({ look }) => look === 'source').map(({ path }) => path),
    );
    const outlines = new Map(Object.entries(snapshot.outlines));
    const isKept = (path: string) => outlines.has(path) && !edited.has(path);
    for (const path of sources.phpFiles.filter(isKept)) symbols.index.add(path, outlines.get(path));
    const fresh = sources.phpFiles.filter((path) => !isKept(path));
    await indexAnew(fresh);

    // Results do not note which of Composer's files, or of the code that those lead to, they rest on.
    const isNoted = ({ look, path }: Observation) =>
      look === 'source' &&
      (outlines.has(path) || !(project.isVendor(path) || path.endsWith('.php')));
    if (!header || !outdated.every(isNoted)) return;
    this.stored = new StoredResults(results);
    for (const [name, entry] of this.stored.entries) memo.entries.set(name, entry);
    const redone = [...fresh, ...[...outlines.keys()].filter((path) => !sources.isPhp(path))];
    const moved = differences(snapshot.files, project.files);
    this.isStale = redone.length + edited.size + moved.length > 0;
    if (!this.isStale) return;
    const outlineNow = (path: string) => (sources.isPhp(path) ? symbols.index.outlineOf(path) : {});
    memo.invalidate(
      new Set([
        ANY_FILE,
        ...[...redone, ...edited].map(fileKey),
        ...redone.flatMap((path) => changedKeys(outlines.get(path) ?? {}, outlineNow(path))),
        ...(moved.length > 0 ? this.stored.table.keys : []).filter((key) =>
          moved.some((path) => patternOfPathsKey(key)?.test(path)),
        ),
      ]),
    );
  }

  /** Saves the state as it is in memory. A fixed file goes by its new bytes, written or not. */
  save(): void {
    const { project, sources, symbols, memo } = this.workspace;
    const observations = [...project.store.observations.values()];
    const isNews =
      this.isStale ||
      sources.replaced.size > 0 ||
      observations.some(
        (observation) => !this.saved.has(observation) && observation.look === 'source',
      ) ||
      [...memo.entries.values()].some((entry) => 'keys' in entry);
    if (!isNews || project.store.wasDisturbed) return;
    const snapshot: Snapshot = {
      files: project.files,
      observations: observations.map(({ look, path, stamp, digest }) => {
        const fixed = look === 'source' ? sources.replaced.get(path) : undefined;
        return fixed === undefined
          ? [look, path, stamp ?? null, digest]
          : [look, path, null, digestOfFile(fixed)];
      }),
      outlines: Object.fromEntries(
        sources.phpFiles.map((path) => [path, symbols.index.outlineOf(path)]),
      ),
    };
    this.file.write([JSON.stringify(snapshot), ...this.stored.encode(memo.entries)]);
  }

  /** Gives those that no longer hold. */
  private restoreObservations({ observations }: Snapshot): Observation[] {
    return observations.flatMap(([look, path, stamp, digest]) => {
      const observation = { look, path, stamp: stamp ?? undefined, digest };
      this.saved.add(observation);
      return this.workspace.project.store.restore(observation) ? [] : observation;
    });
  }
}

/** The paths that are in one list and not in the other. */
function differences(before: readonly string[], after: readonly string[]): string[] {
  if (before.length === after.length && before.every((path, index) => path === after[index]))
    return [];
  const [old, now] = [new Set(before), new Set(after)];
  return [...before.filter((path) => !now.has(path)), ...after.filter((path) => !old.has(path))];
}
