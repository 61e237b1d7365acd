/**
 * A fast filter on members' names. Inferring the receiver of every `$a->run()` would cost seconds,
 * so a rule first asks whether any member named `run` has its tag.
 *
 * The filter knows all the tags in the project. In vendor/, it knows those of the classes that the
 * file names, and of their ancestors and traits.
 */

import type { Analysis, FileAnalysis } from '#analysis';
import { markerKey } from '#symbols';
import { foldCase, isRelativeClassName, type PhpFile } from '#syntax';
import { hasTag, type TypeSystem } from '#types';
import {
  ANY_NAME,
  type RestrictingTag,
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
  isRelevant: (entry: TaggedMembers) => boolean = () => true,
): (memberName: string) => boolean {
  const { symbols, file, types } = analysis;
  let known: { names: Set<string>; markers: string[] } | undefined;
  const gather = () => {
    const namedInFile = types.system.remember(taggedMembersNamedIn, file, []);
    const entries = [
      ...namedInFile,
      ...tags.flatMap((tag) => taggedClassesOfProject(analysis, tag)),
    ];
    const relevant = entries.filter((entry) => tags.includes(entry.tag) && isRelevant(entry));
    return {
      names: new Set(relevant.flatMap(({ names }) => names)),
      markers: tags.map((tag) => `@${tag}`).filter((marker) => symbols.mayBeMarked(marker)),
    };
  };
  return (memberName) => {
    known ??= gather();
    const { names, markers } = known;
    if (names.size > 0 && (names.has(ANY_NAME) || names.has(foldCase(memberName)))) return true;
    return memberName !== '' && markers.some((marker) => symbols.mayBeMarked(marker, memberName));
  };
}

function taggedMembersNamedIn({ symbols }: TypeSystem, file: PhpFile): TaggedMembers[] {
  const names = new Set<string>();
  for (const node of file.nodes) {
    if (node.kind === 'name' && node.role === 'class') names.add(node.resolved);
    // An import counts too, since the class may be named only in docblocks.
    else if (node.kind === 'useItem' && node.symbolKind === 'class') names.add(node.fullName);
    else if (node.kind === 'class') names.add(node.fullName);
  }
  return [...names]
    .filter((name) => !isRelativeClassName(name))
    .flatMap((name) => symbols.findClass(name) ?? [])
    .flatMap(taggedMembersInHierarchy);
}

/** The members of the project's classes that have the tag on the class itself. */
function taggedClassesOfProject({ symbols, shared }: Analysis, tag: string): TaggedMembers[] {
  if (!symbols.mayBeMarked(`@${tag}`, '')) return [];
  return shared(`psalm: classes with @${tag}`, () => {
    // Called again for its side effect: it records a dependency of this shared result, for the
    // cache.
    symbols.mayBeMarked(`@${tag}`, '');
    const paths = symbols.index.pathsOf(markerKey(`@${tag}`, '')).toSorted();
    // Every class of those files is looked up before filtering. That records a dependency on each,
    // so the cached result is dropped when one of them gains the tag.
    return paths
      .flatMap((path) => symbols.index.summaryOf(path).classes)
      .flatMap(({ name }) => symbols.findClass(name) ?? [])
      .filter(({ summary }) => hasTag(summary, tag))
      .flatMap(taggedMembersOf)
      .filter((entry) => entry.tag === tag);
  });
}
