/**
 * Inferring the receiver of every call would cost seconds, so a rule first asks whether a member of
 * that name can be bound by its tag at all. It can if a declaration of the project says so, or one
 * in a class that the file names or above such a class. That is how tags in `vendor/` are found.
 */

import type { Analysis, FileAnalysis } from '#analysis';
import { markerKey } from '#symbols';
import { foldCase, isRelativeClassName, type PhpFile } from '#syntax';
import { hasTag, type TypeSystem } from '#types';
import {
  ANY_NAME,
  type BindingTag,
  holdersAbove,
  holdersIn,
  type TagHolder,
} from './tagged-members.ts';

/** `canBind` rules out classes whose tags cannot concern this file. */
export function candidatesFor(
  analysis: FileAnalysis,
  tags: readonly BindingTag[],
  canBind: (holder: TagHolder) => boolean = () => true,
): (memberName: string) => boolean {
  const { symbols, file, types } = analysis;
  let known: { names: Set<string>; markers: string[] } | undefined;
  const gather = () => {
    const nearby = types.system.remember(holdersNamedIn, file, []);
    const holders = [...nearby, ...tags.flatMap((tag) => taggedClassesOfProject(analysis, tag))];
    const binding = holders.filter((holder) => tags.includes(holder.tag) && canBind(holder));
    return {
      names: new Set(binding.flatMap(({ names }) => names)),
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

function holdersNamedIn({ symbols }: TypeSystem, file: PhpFile): TagHolder[] {
  const names = new Set<string>();
  for (const node of file.nodes) {
    if (node.kind === 'name' && node.role === 'class') names.add(node.resolved);
    // An import may serve a docblock alone.
    else if (node.kind === 'useItem' && node.symbolKind === 'class') names.add(node.fullName);
    else if (node.kind === 'class') names.add(node.fullName);
  }
  return [...names]
    .filter((name) => !isRelativeClassName(name))
    .flatMap((name) => symbols.findClass(name) ?? [])
    .flatMap(holdersAbove);
}

function taggedClassesOfProject({ symbols, shared }: Analysis, tag: string): TagHolder[] {
  if (!symbols.mayBeMarked(`@${tag}`, '')) return [];
  return shared(`psalm: classes with @${tag}`, () => {
    // Asked again, so that this result depends on the answer too.
    symbols.mayBeMarked(`@${tag}`, '');
    const paths = symbols.index.pathsOf(markerKey(`@${tag}`, '')).toSorted();
    // Every class is looked up, and so noted, since any of them can gain the tag.
    return paths
      .flatMap((path) => symbols.index.summaryOf(path).classes)
      .flatMap(({ name }) => symbols.findClass(name) ?? [])
      .filter(({ summary }) => hasTag(summary, tag))
      .flatMap(holdersIn)
      .filter((holder) => holder.tag === tag);
  });
}
