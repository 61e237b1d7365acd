/**
 * A fast filter on members' names. Inferring the receiver of every `$a->run()` would cost seconds,
 * so a rule first asks whether any member named `run` has its tag.
 *
 * The filter knows all the tags in the project. In vendor/, it knows those of the classes that the
 * file names, and of their ancestors and traits.
 */
import type { FileAnalysis } from '#analysis';
import { append } from '#graph';
import { markerKey, type SharedTable } from '#symbols';
import { foldCase, isRelativeClassName, type PhpFile } from '#syntax';
import { hasTag, type TypeSystem } from '#types';
import {
  ANY_NAME,
  RESTRICTING_TAGS,
  type RestrictingTag,
  type Restriction,
  type TaggedMembers,
  taggedMembersInHierarchy,
  taggedMembersOf,
} from './tagged-members.ts';

/**
 * A test of whether a member with this name may have one of the tags, itself or through its class.
 * `isRelevant` leaves out classes whose tags cannot concern this file.
 */
export function memberFilterFor(
  analysis: FileAnalysis,
  tags: readonly RestrictingTag[],
  isRelevant: (restriction: Restriction) => boolean = () => true,
): (memberName: string) => boolean {
  const { symbols, file, types, lookUp } = analysis;
  const counts = (each: Restriction) => tags.includes(each.tag) && isRelevant(each);
  const makeFilter = () => {
    const namedInFile = types.system
      .remember(taggedMembersNamedIn, file, [])
      .filter(({ restriction }) => counts(restriction));
    const names = new Set(namedInFile.flatMap((entry) => entry.names));
    const markers = tags.map((tag) => `@${tag}`).filter((marker) => symbols.mayBeMarked(marker));
    const hasTaggedClass = markers.some((marker) => symbols.mayBeMarked(marker, ''));
    const isCovered = (name: string) =>
      names.has(name) ||
      (hasTaggedClass && (lookUp(IN_TAGGED_CLASSES, name)?.some(counts) ?? false));
    if (isCovered(ANY_NAME)) return () => true;
    if (names.size === 0 && markers.length === 0) return () => false;
    return (name: string) =>
      isCovered(foldCase(name)) ||
      (name !== '' && markers.some((marker) => symbols.mayBeMarked(marker, name)));
  };
  let filter: ((memberName: string) => boolean) | undefined;
  const answers = new Map<string, boolean>();
  return (memberName) => {
    filter ??= makeFilter();
    const answer = answers.get(memberName) ?? filter(memberName);
    answers.set(memberName, answer);
    return answer;
  };
}

function taggedMembersNamedIn({ symbols }: TypeSystem, file: PhpFile): TaggedMembers[] {
  const names = new Set<string>();
  for (const { role, resolved } of file.nodesOf('name')) if (role === 'class') names.add(resolved);
  // An import counts too, since the class may be named only in docblocks.
  for (const { symbolKind, fullName } of file.nodesOf('useItem'))
    if (symbolKind === 'class') names.add(fullName);
  for (const { fullName } of file.nodesOf('class')) names.add(fullName);
  const entries: TaggedMembers[] = [];
  for (const name of names) {
    const info = isRelativeClassName(name) ? undefined : symbols.findClass(name);
    if (info) entries.push(...taggedMembersInHierarchy(info));
  }
  return entries;
}

/** By a member's name in lower case, what the tags on the project's classes say about such members. */
const IN_TAGGED_CLASSES: SharedTable<Restriction[]> = {
  id: 'psalm: members of tagged classes',
  build({ symbols }) {
    const byName = new Map<string, Restriction[]>();
    for (const tag of RESTRICTING_TAGS.filter((each) => symbols.mayBeMarked(`@${each}`, ''))) {
      // Every class of those files is looked up before filtering. That records a dependency on each,
      // so the table is built again when one of them gains the tag.
      const entries = symbols.index
        .pathsOf(markerKey(`@${tag}`, ''))
        .toSorted()
        .flatMap((path) => symbols.index.summaryOf(path).classes)
        .flatMap(({ name }) => symbols.findClass(name) ?? [])
        .filter(({ summary }) => hasTag(summary, tag))
        .flatMap(taggedMembersOf)
        .filter(({ restriction }) => restriction.tag === tag);
      for (const { restriction, names } of entries) {
        for (const name of names) {
          if (!byName.get(name)?.some((other) => isSame(other, restriction)))
            append(byName, name, restriction);
        }
      }
    }
    return byName;
  },
};

function isSame(first: Restriction, second: Restriction): boolean {
  return (
    first.tag === second.tag &&
    first.rootNamespace === second.rootNamespace &&
    first.hasPsalmPrefix === second.hasPsalmPrefix
  );
}
