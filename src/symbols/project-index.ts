import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Sources, Unreadable } from '#project';
import { DeclarationSearch } from './declaration-search.ts';
import { childrenKey, classKey, constantKey, functionKey } from './keys.ts';
import { markerKeysOf } from './markers.ts';
import { summarize } from './summarize.ts';
import { EMPTY_SUMMARY, type FileSummary } from './summary.ts';

/**
 * What a file adds to the index: its keys, such as `class:app\user`, and a hash of what it declares
 * under each. Comparing two outlines of a file tells which keys an edit changed.
 */
export type Outline = readonly [keys: readonly string[], digests: readonly string[]];

export const NO_OUTLINE: Outline = [[], []];

/**
 * Knows which of the project's files declare each symbol. It also holds the summary of every file
 * that was asked for, in `vendor/` too.
 */
export class ProjectIndex {
  /** Ways to get a summary without parsing, such as the cache on disk. The engine adds them. */
  readonly recallers: ((path: string) => FileSummary | undefined)[] = [];
  /** The summaries that were not in the cache, for the engine to store. */
  readonly newSummaries = new Map<string, FileSummary>();
  private readonly summaries = new Map<string, FileSummary>();
  private readonly outlines = new Map<string, Outline>();
  private readonly keysByPath = new Map<string, readonly string[]>();
  private readonly pathsByKey = new Map<string, string[]>();

  /** The files that `addLazily` has put off. */
  private pending = new Set<string>();
  private hasOtherUsers = false;
  private search: DeclarationSearch | undefined;
  private readonly settledKeys = new Set<string>();
  private readonly settledLists = new WeakSet<readonly string[]>();

  constructor(private readonly sources: Sources) {}

  /**
   * Adds files that are parsed only once a question may concern them. With `hasOtherUsers`, the run
   * also has results from the index of another thread.
   */
  addLazily(paths: readonly string[], { hasOtherUsers = false } = {}): void {
    this.hasOtherUsers = hasOtherUsers;
    this.pending = new Set(paths);
    this.search = new DeclarationSearch(this.sources, paths);
  }

  private settle(key: string): void {
    this.settledKeys.add(key);
    const paths = this.search?.pathsFor(key) ?? [];
    // The keys of one marker, one for each member's name, all give the same list.
    if (this.settledLists.has(paths)) return;
    this.settledLists.add(paths);
    for (const path of paths) if (this.pending.has(path)) this.add(path);
  }

  /** In no particular order. */
  pathsOf(key: string): readonly string[] {
    if (this.pending.size > 0 && !this.settledKeys.has(key)) this.settle(key);
    return this.pathsByKey.get(key) ?? [];
  }

  knownSummaryOf(path: string): FileSummary | undefined {
    return this.summaries.get(path);
  }

  /** A file that does not parse has an empty summary. */
  summaryOf(path: string): FileSummary {
    let summary = this.summaries.get(path);
    if (!summary) {
      const { sources } = this;
      for (const recall of this.recallers) summary ??= recall(path);
      summary ??= this.summarize(path);
      // Composer's maps can lead to a file that is neither indexed nor in `vendor/`, such as an
      // `.inc`. Nothing else would drop the cache when it changes.
      if (!sources.isPhp(path) && !sources.project.isVendor(path))
        sources.project.store.markAsProjectInput(path);
      this.summaries.set(path, summary);
    }
    return summary;
  }

  private summarize(path: string): FileSummary {
    const { sources } = this;
    const file = sources.dependencies.untracked(() => sources.openDeclarations(path));
    if (file instanceof Unreadable) return EMPTY_SUMMARY;
    const summary = summarize(file);
    this.newSummaries.set(path, summary);
    return summary;
  }

  /**
   * Adds a file to the index. If its outline is given, the file is not read until its summary is
   * needed.
   */
  add(path: string, outline?: Outline): void {
    if (outline) this.outlines.set(path, outline);
    this.setKeys(path, outline?.[0] ?? [...entriesOf(this.summaryOf(path)).keys()]);
  }

  private setKeys(path: string, keys: readonly string[]): void {
    this.pending.delete(path);
    // After an edit, most keys stay. Some list thousands of files, so only the others are touched.
    const before = this.keysByPath.get(path);
    const gone = before && new Set(before);
    this.keysByPath.set(path, keys);
    for (const key of keys) {
      if (!gone?.delete(key) && !this.pathsByKey.get(key)?.push(path))
        this.pathsByKey.set(key, [path]);
    }
    for (const key of gone ?? [])
      this.pathsByKey.set(
        key,
        (this.pathsByKey.get(key) ?? []).filter((other) => other !== path),
      );
  }

  /** For a file that `addLazily` was given, and whose outline another thread has made. */
  addOutline(path: string, outline: Outline): void {
    if (this.pending.has(path)) this.add(path, outline);
    else this.outlines.set(path, outline);
  }

  /**
   * Replaces a file's text, and returns the keys whose declarations changed. The file is parsed
   * again unless its new summary is given.
   */
  replace(path: string, text: string, summary?: FileSummary): string[] {
    // No question has concerned a file that is still put off, so only what it declares now can matter.
    if (this.pending.has(path) && !this.hasOtherUsers) {
      this.sources.replace(path, text);
      return [...this.refresh(path, summary).keys()];
    }
    // Hashing takes time, so the summaries themselves are compared if the old one is in memory.
    const isInMemory = this.summaries.has(path);
    const before = isInMemory
      ? entriesOf(this.summaryOf(path))
      : digestsByKey(this.outlineOf(path));
    this.sources.replace(path, text);
    const entries = this.refresh(path, summary);
    return differingKeys(before, isInMemory ? entries : digestsByKey(this.outlineOf(path)));
  }

  private refresh(path: string, summary?: FileSummary): EntriesByKey {
    if (summary) this.summaries.set(path, summary);
    else this.summaries.delete(path);
    this.outlines.delete(path);
    const entries = entriesOf(this.summaryOf(path));
    this.setKeys(path, [...entries.keys()]);
    return entries;
  }

  outlineOf(path: string): Outline {
    const known = this.outlines.get(path);
    if (known) return known;
    const entries = entriesOf(this.summaryOf(path));
    // All the markers of a file share one list, so each distinct list is hashed once.
    const digests = new Map([...new Set(entries.values())].map((list) => [list, digestOf(list)]));
    const outline: Outline = [
      [...entries.keys()],
      [...entries.values()].map((list) => digests.get(list) as string),
    ];
    this.outlines.set(path, outline);
    return outline;
  }
}

function digestOf(value: unknown): string {
  return createHash('sha1').update(JSON.stringify(value)).digest('base64').slice(0, 12);
}

export function changedKeys(before: Outline, after: Outline): string[] {
  return differingKeys(digestsByKey(before), digestsByKey(after));
}

type EntriesByKey = ReadonlyMap<string, unknown>;

function digestsByKey([keys, digests]: Outline): EntriesByKey {
  return new Map(keys.map((key, at) => [key, digests[at]]));
}

function differingKeys(before: EntriesByKey, after: EntriesByKey): string[] {
  const keys = new Set([...before.keys(), ...after.keys()]);
  return [...keys].filter((key) => !isDeepStrictEqual(before.get(key), after.get(key)));
}

/**
 * What a file adds to the index, by key. A marker's entry lists all the file's classes. A
 * `class_alias()` is entered under its new name, and as a child of the original.
 */
function entriesOf(summary: FileSummary): Map<string, readonly unknown[]> {
  const classNames = summary.classes.map(({ name }) => name);
  const entries = new Map(declarationsByKey(summary));
  for (const alias of summary.aliases) {
    const keys = [classKey(alias.name), ...(alias.original ? [childrenKey(alias.original)] : [])];
    for (const key of keys) entries.set(key, [...(entries.get(key) ?? []), alias]);
  }
  for (const key of markerKeysOf(summary)) entries.set(key, classNames);
  return entries;
}

const declarationsBySummary = new WeakMap<FileSummary, Map<string, unknown[]>>();

export function declarationsByKey(summary: FileSummary): ReadonlyMap<string, readonly unknown[]> {
  const known = declarationsBySummary.get(summary);
  if (known) return known;
  const declarations = new Map<string, unknown[]>();
  declarationsBySummary.set(summary, declarations);
  const add = (key: string, value: unknown) => {
    if (!declarations.get(key)?.push(value)) declarations.set(key, [value]);
  };
  for (const declared of summary.classes) {
    add(classKey(declared.name), declared);
    for (const ancestor of directAncestorNames(declared)) add(childrenKey(ancestor), declared.name);
  }
  for (const declared of summary.functions) add(functionKey(declared.name), declared);
  for (const declared of summary.constants) add(constantKey(declared.name), declared);
  return declarations;
}

export function directAncestorNames({
  parent,
  interfaces,
  traits,
}: FileSummary['classes'][number]): string[] {
  return [...(parent ? [parent] : []), ...interfaces, ...traits];
}
