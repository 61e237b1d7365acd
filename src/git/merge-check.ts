/** A fix and an unstaged edit can touch different lines and still break the code together. */
import { importBlocksOf, keyOfItem } from '#editing';
import {
  attributesOf,
  type Dialect,
  foldCase,
  importKey,
  nameReferencesIn,
  OLDEST_PHP,
  type PhpFile,
  PhpSyntaxError,
  parseDialect,
  parsePhp,
} from '#syntax';
import type { Merge } from './merge.ts';

export class MergeCheck {
  /** The working copy and the fixed text, if both are PHP that parses. */
  private readonly parents: PhpFile[];

  constructor(private readonly merge: Merge) {
    const parents = [merge.working, merge.fixed].flatMap((text) => parse(text) ?? []);
    this.parents = parents.length === 2 ? parents : [];
  }

  /** What is wrong with the merged text, and with neither of those that it comes from. */
  problemWith(merged: string): string | undefined {
    if (this.parents.length === 0) return undefined;
    const file = this.parseMerged(merged);
    if (!file) return 'would not parse';
    if (this.changedNames(file).size > 0) return 'would change what a name refers to';
    const known = this.parents.reduce((sum, parent) => sum + countRepeats(parent), 0);
    return countRepeats(file) > known ? 'would repeat an import or an attribute' : undefined;
  }

  /** The lines of the staged imports that the merged text lacks, though an unstaged edit uses them. */
  importsStillNeeded(merged: string): Set<number> {
    const [file, staged] = [this.parseMerged(merged), parse(this.merge.staged)];
    if (!file || !staged) return new Set();
    const changed = this.changedNames(file);
    const missed = staged
      .nodesOf('use')
      .filter(({ items }) => items.some((item) => changed.has(keyOfItem(item))));
    return new Set(missed.map(({ start }) => staged.lineOf(start)));
  }

  /** In the syntax of the working copy: to PHP 7, a misplaced attribute is a comment. */
  private parseMerged(merged: string): PhpFile | undefined {
    return parse(merged, this.parents[0]?.dialect);
  }

  /** The import keys of the names that do not mean what they did where their line came from. */
  private changedNames(file: PhpFile): Set<string> {
    const known = new Set(this.parents.flatMap(meaningsIn).map(({ meaning }) => meaning));
    const changed = meaningsIn(file).filter(({ meaning }) => !known.has(meaning));
    return new Set(changed.map(({ key }) => key));
  }
}

function meaningsIn(file: PhpFile): { key: string; meaning: string }[] {
  return nameReferencesIn(file).map(({ key, start }) => {
    const line = file.textOf({ start: file.lineStart(start), end: file.lineEnd(start) });
    return { key, meaning: `${key}\n${file.scopeAt(start).imports[key] ?? ''}\n${line}` };
  });
}

/** PHP refuses a name that is imported or declared twice, and most attributes a second time. */
function countRepeats(file: PhpFile): number {
  const names = importBlocksOf(file).map(({ items, statements }) => [
    ...items.map(keyOfItem),
    ...statements.flatMap((node) =>
      node.kind === 'class' && node.name ? importKey('class', file.textOf(node.name)) : [],
    ),
  ]);
  const attributes = file.nodes.flatMap((node) =>
    'attributeGroups' in node
      ? [attributesOf(node).map(({ name }) => foldCase(name.resolved))]
      : [],
  );
  return [...names, ...attributes].reduce((sum, list) => sum + list.length - new Set(list).size, 0);
}

function parse(text: string, dialect?: Dialect): PhpFile | undefined {
  try {
    return dialect
      ? parseDialect('', text, dialect)
      : parsePhp('', text, { phpVersion: OLDEST_PHP });
  } catch (error) {
    if (error instanceof PhpSyntaxError) return undefined;
    throw error;
  }
}
