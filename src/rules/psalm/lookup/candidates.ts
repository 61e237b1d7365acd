/**
 * Inferring the receiver of every call would cost seconds, so a rule first asks whether a member of
 * that name can be bound by its tag at all. It can if a declaration of the project says so, or one
 * in a class that the file names or above such a class. That is how tags in `vendor/` are found.
 */
import type { ClassInfo } from '../../../symbols/class-info.ts';
import { markerKey } from '../../../symbols/markers.ts';
import { foldCase } from '../../../syntax/bytes.ts';
import { isRelativeClassName } from '../../../syntax/names.ts';
import type { PhpFile } from '../../../syntax/php-file.ts';
import type { TypeSystem } from '../../../types/type-system.ts';
import type { Analysis, FileAnalysis } from '../../rule.ts';
import { familyOf, hasTag, tagsNamed } from './tags.ts';

/** A type in a `@param`, which counts as a tag here. */
export const PURE_CALLABLE = 'pure-callable';

const ANY_NAME = '*';

/** `canBind` rules out classes whose tags cannot concern this file. */
export function candidatesFor(
  analysis: FileAnalysis,
  tags: readonly string[],
  canBind: (holder: TagHolder) => boolean = () => true,
): (memberName: string) => boolean {
  const { symbols, file, types } = analysis;
  let state: { names: Set<string>; markers: string[] } | undefined;
  const prepare = () => {
    const nearby = types.system.remember(classesNamedIn, file, []);
    const holders = tags.flatMap((tag) => [
      ...taggedClassesOfProject(analysis, tag),
      ...nearby.flatMap((info) => holdersAbove(info, tag)),
    ]);
    return {
      names: new Set(holders.filter(canBind).flatMap(({ names }) => names)),
      markers: tags.map((tag) => `@${tag}`).filter((marker) => symbols.mayBeMarked(marker)),
    };
  };
  return (memberName) => {
    state ??= prepare();
    if (state.names.has(ANY_NAME) || state.names.has(foldCase(memberName))) return true;
    return memberName !== '' && state.markers.some((each) => symbols.mayBeMarked(each, memberName));
  };
}

/** A class that has a tag, or whose members have. Plain data. */
export interface TagHolder {
  namespace: string;
  /** One of those tags has Psalm's prefix. */
  isPrefixed: boolean;
  /** The members that are bound, folded. */
  names: string[];
}

function classesNamedIn({ symbols }: TypeSystem, file: PhpFile): ClassInfo[] {
  const names = new Set<string>();
  for (const node of file.nodes) {
    if (node.kind === 'name' && node.role === 'class') names.add(node.resolved);
    // An import may serve a docblock alone.
    else if (node.kind === 'useItem' && node.symbolKind === 'class') names.add(node.fullName);
    else if (node.kind === 'class') names.add(node.fullName);
  }
  return [...names].flatMap((name) =>
    isRelativeClassName(name) ? [] : (symbols.findClass(name) ?? []),
  );
}

function taggedClassesOfProject({ symbols, sources, shared }: Analysis, tag: string): TagHolder[] {
  if (!symbols.mayBeMarked(`@${tag}`, '')) return [];
  return shared(`psalm: classes with @${tag}`, () => {
    symbols.mayBeMarked(`@${tag}`, '');
    const paths = symbols.index.pathsOf(markerKey(`@${tag}`, '')).toSorted();
    // Reading a file notes it, in case it gains another class.
    return paths
      .filter((path) => sources.text(path))
      .flatMap((path) => symbols.index.summaryOf(path).classes)
      .filter((summary) => hasTag(summary, tag))
      .flatMap(({ name }) => symbols.findClass(name) ?? [])
      .flatMap((info) => holderOf(info, tag));
  });
}

/** A linked class never changes, and `findClass` has noted all that is above it. */
const holdersByClass = new WeakMap<ClassInfo, Map<string, TagHolder[]>>();
const ownHolders = new WeakMap<ClassInfo, Map<string, TagHolder[]>>();

function holdersAbove(info: ClassInfo, tag: string): TagHolder[] {
  return once(holdersByClass, info, tag, () =>
    familyOf(info).flatMap((each) => once(ownHolders, each, tag, () => holderOf(each, tag))),
  );
}

function once(memo: typeof ownHolders, info: ClassInfo, tag: string, work: () => TagHolder[]) {
  const byTag = memo.get(info) ?? new Map<string, TagHolder[]>();
  const holders = byTag.get(tag) ?? work();
  memo.set(info, byTag.set(tag, holders));
  return holders;
}

function holderOf(info: ClassInfo, tag: string): TagHolder[] {
  const { summary, namespace } = info;
  const marker = tag === PURE_CALLABLE ? 'pure-' : tag;
  const members = [summary.methods, summary.properties, summary.constants].flatMap((each) =>
    each.filter(({ doc }) => doc?.includes(marker)),
  );
  const tagged = tag === PURE_CALLABLE ? members : members.filter((member) => hasTag(member, tag));
  const names = [...tagged.map(({ name }) => name), ...boundByClass(info, tag)];
  if (names.length === 0) return [];
  const isPrefixed = [summary, ...tagged].some(({ doc }) => doc?.includes(`@psalm-${tag}`));
  return [{ namespace, isPrefixed, names: names.map(foldCase) }];
}

function boundByClass(info: ClassInfo, tag: string): string[] {
  const found = tagsNamed(info.summary, tag);
  if (found.length === 0) return [];
  if (tag === 'seal-properties') return [ANY_NAME];
  if (tag.startsWith('property-'))
    return found.flatMap(({ value }) => (value?.kind === 'variable' && value.variable?.name) || []);
  return [...info.methods.allOwn, ...info.properties.allOwn].map(({ name }) => name);
}
