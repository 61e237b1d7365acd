/**
 * Gives the docblock tags of a symbol, in order of priority. A stub replaces the written docblock.
 */
import type { ClassInfo, FunctionSummary, Member } from '#symbols';
import { foldCase, type NameScope, parseDocblock, type Tag, type TagValue } from '#syntax';
import type { Stubs } from '../provider.ts';
import { CLASS_STUBS } from '../stubs/classes.ts';
import { FUNCTION_STUBS } from '../stubs/functions.ts';
import type { TypeSystem } from '../type-system.ts';

export interface Doc {
  /** `@phpstan-` tags first, then `@psalm-` ones, then plain ones. */
  tags: readonly Tag[];
  scope: NameScope;
}

const GLOBAL_SCOPE: NameScope = { namespace: '', imports: {} };
const RANKS = { phpstan: 0, psalm: 1, plain: 2 };

const parsed = new WeakMap<object, readonly Tag[]>();
const foldedStubs = new WeakMap<Stubs, Map<string, readonly string[]>>();

/** A tag's name with its `@` and any prefix, such as `@psalm-param`. */
export function writtenTagName({ prefix, name }: Tag): string {
  return prefix ? `@${prefix}-${name}` : `@${name}`;
}

/** Puts `@phpstan-` tags first, then `@psalm-` ones, then plain ones. The first of a kind wins. */
export function sortTagsByPriority(tags: readonly Tag[]): Tag[] {
  if (tags.every(({ prefix }) => !prefix)) return [...tags];
  return tags.toSorted(
    (first, second) => RANKS[first.prefix ?? 'plain'] - RANKS[second.prefix ?? 'plain'],
  );
}

/** The tags of a summary's docblock, parsed once. */
export function tagsOf(summary: { doc: string | null }): readonly Tag[] {
  return summary.doc ? parseOnce(summary, () => summary.doc as string) : [];
}

function parseOnce(key: object, text: () => string): readonly Tag[] {
  let tags = parsed.get(key);
  if (!tags) {
    tags = sortTagsByPriority(parseDocblock(text()).tags);
    parsed.set(key, tags);
  }
  return tags;
}

export function docOfClass(system: TypeSystem, info: ClassInfo): Doc {
  return docOf(system, info.name, info.summary, info.summary.scope);
}

export function docOfMember(system: TypeSystem, { summary, writtenIn }: Member): Doc {
  return docOf(system, `${writtenIn.name}::${summary.name}`, summary, writtenIn.summary.scope);
}

export function docOfFunction(system: TypeSystem, summary: FunctionSummary): Doc {
  return docOf(system, summary.name, summary, summary.scope);
}

function docOf(
  system: TypeSystem,
  name: string,
  summary: { doc: string | null },
  scope: NameScope,
): Doc {
  if (!system.trustsDocs) return { tags: [], scope };
  const stub = stubFor(system, foldCase(name));
  if (!stub) return { tags: tagsOf(summary), scope };
  return { tags: parseOnce(stub, () => `/**\n${stub.join('\n')}\n*/`), scope: GLOBAL_SCOPE };
}

function stubFor({ providers }: TypeSystem, foldedName: string): readonly string[] | undefined {
  for (const { stubs } of providers) {
    const stub = stubs && byFoldedName(stubs).get(foldedName);
    if (stub) return stub;
  }
  return byFoldedName(CLASS_STUBS).get(foldedName) ?? byFoldedName(FUNCTION_STUBS).get(foldedName);
}

function byFoldedName(stubs: Stubs): Map<string, readonly string[]> {
  let byName = foldedStubs.get(stubs);
  if (!byName) {
    byName = new Map(Object.entries(stubs).map(([name, tags]) => [foldCase(name), tags]));
    foldedStubs.set(stubs, byName);
  }
  return byName;
}

/**
 * The parsed values of the tags of one kind, in the order given. `names` limits it to tags of those
 * names.
 */
export function tagValuesOf<Kind extends TagValue['kind']>(
  tags: readonly Tag[],
  kind: Kind,
  ...names: string[]
): Extract<TagValue, { kind: Kind }>[] {
  const values = tags.filter(
    ({ name, value }) => value?.kind === kind && (names.length === 0 || names.includes(name)),
  );
  return values.map(({ value }) => value as Extract<TagValue, { kind: Kind }>);
}
