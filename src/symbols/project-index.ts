import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Sources, Unreadable } from '#project';
import { childrenKey, classKey, constantKey, functionKey } from './keys.ts';
import { markerKeysOf } from './markers.ts';
import { summarize } from './summarize.ts';
import { EMPTY_SUMMARY, type FileSummary } from './summary.ts';

/** For each key that a file answers to, a digest of what it says under that key. */
export type Outline = readonly [keys: readonly string[], digests: readonly string[]];

export const NO_OUTLINE: Outline = [[], []];

/** Which of the project's files declare what. Summaries of any file come from here too. */
export class ProjectIndex {
  /** Gives a summary from the cache. */
  recall: (path: string) => FileSummary | undefined = () => undefined;
  /** Those that had to be made from a tree. */
  readonly newSummaries = new Map<string, FileSummary>();
  private readonly summaries = new Map<string, FileSummary>();
  private readonly outlines = new Map<string, Outline>();
  private readonly keysByPath = new Map<string, readonly string[]>();
  private readonly pathsByKey = new Map<string, string[]>();

  constructor(private readonly sources: Sources) {}

  pathsOf(key: string): readonly string[] {
    return this.pathsByKey.get(key) ?? [];
  }

  /** Empty for a file that does not parse. */
  summaryOf(path: string): FileSummary {
    let summary = this.summaries.get(path);
    if (!summary) {
      const { sources } = this;
      summary = this.recall(path) ?? this.summarize(path);
      // Composer also leads to files such as an `.inc`, which no outline and no rule for `vendor/` covers.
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

  /** Enters a file. Where its outline is given, it is not read until something asks for it. */
  add(path: string, outline?: Outline): void {
    if (outline) this.outlines.set(path, outline);
    const keys = outline?.[0] ?? [...entriesOf(this.summaryOf(path)).keys()];
    this.keysByPath.set(path, keys);
    for (const key of keys) {
      const paths = this.pathsByKey.get(key);
      if (paths) paths.push(path);
      else this.pathsByKey.set(key, [path]);
    }
  }

  /**
   * Gives a file new text, and says under which keys it now answers otherwise. Without its new
   * summary, it is parsed again.
   */
  replace(path: string, text: string, summary?: FileSummary): string[] {
    // Digests take time, so they serve only where the old summary is not at hand.
    const answers = this.summaries.has(path)
      ? () => entriesOf(this.summaryOf(path))
      : () => digestsByKey(this.outlineOf(path));
    const before = answers();
    this.sources.replace(path, text);
    this.refresh(path, summary);
    return differingKeys(before, answers());
  }

  private refresh(path: string, summary?: FileSummary): void {
    for (const key of this.keysByPath.get(path) ?? []) {
      this.pathsByKey.set(
        key,
        this.pathsOf(key).filter((other) => other !== path),
      );
    }
    if (summary) this.summaries.set(path, summary);
    else this.summaries.delete(path);
    this.outlines.delete(path);
    this.add(path);
  }

  outlineOf(path: string): Outline {
    const known = this.outlines.get(path);
    if (known) return known;
    const entries = entriesOf(this.summaryOf(path));
    // All markers share one list.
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

type Answers = ReadonlyMap<string, unknown>;

function digestsByKey([keys, digests]: Outline): Answers {
  return new Map(keys.map((key, at) => [key, digests[at]]));
}

function differingKeys(before: Answers, after: Answers): string[] {
  const keys = new Set([...before.keys(), ...after.keys()]);
  return [...keys].filter((key) => !isDeepStrictEqual(before.get(key), after.get(key)));
}

/** A marker stands for the classes that may carry it. An alias bears on both of its names. */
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

const keyed = new WeakMap<FileSummary, Map<string, unknown[]>>();

export function declarationsByKey(summary: FileSummary): ReadonlyMap<string, readonly unknown[]> {
  const known = keyed.get(summary);
  if (known) return known;
  const declarations = new Map<string, unknown[]>();
  keyed.set(summary, declarations);
  const add = (key: string, value: unknown) => {
    if (!declarations.get(key)?.push(value)) declarations.set(key, [value]);
  };
  for (const declared of summary.classes) {
    add(classKey(declared.name), declared);
    for (const above of directAncestorNames(declared)) add(childrenKey(above), declared.name);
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
