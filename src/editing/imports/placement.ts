/** Where a new import goes, and how it is laid out. */
import {
  type Comment,
  foldCase,
  namespaceOf,
  type PhpFile,
  type Range,
  sameName,
  shortName,
  type Use,
  type UseItem,
  withoutLeadingSeparator,
} from '#syntax';
import { type Piece, php } from '../code.ts';
import { type Edit, insertionAt } from '../fix.ts';
import { endOfTrailingComments, listInsertion, newLineLike } from '../layout.ts';
import type { ImportBlock } from './import-block.ts';

const FILE_TAG =
  /^(?:author|category|copyright|licen[cs]e|link|see|since|(?:sub)?package|version)$/;

/** Not so in `<?= … ?>` before any `<?php`, nor after `namespace A ?>`. */
export function canImportBefore(file: PhpFile, block: ImportBlock, offset: number): boolean {
  return (
    usesBefore(file, block, offset).length > 0 || (endOfHeader(file, block) ?? Infinity) <= offset
  );
}

/** An import holds only below itself, so each goes above `offset`. */
export function importEdits(
  file: PhpFile,
  block: ImportBlock,
  names: string[],
  offset: number,
): Edit[] {
  if (names.length === 0) return [];
  const sorted = names.toSorted(compareNames);
  const uses = usesBefore(file, block, offset);
  const classUses = uses.filter(({ items }) =>
    items.some(({ symbolKind }) => symbolKind === 'class'),
  );
  if (classUses.length > 0) return sorted.flatMap((name) => addAmong(file, classUses, name));
  const [first] = uses;
  if (first) return sorted.map((name) => addBefore(file, first, name));
  return [addFirstImports(file, block, sorted)];
}

/** Whether a class has a `use` to itself, with a comment behind it or on the line above. */
export function isCommentedImport(file: PhpFile, item: UseItem): boolean {
  const use = item.parent as Use;
  if (use.prefix || use.items.length > 1 || item.symbolKind !== 'class') return false;
  const above = file.commentsBefore(use).at(-1);
  const isAbove =
    above && file.startsLine(above.start) && file.lineOf(above.end) + 1 === file.lineOf(use.start);
  const end = endOfTrailingComments(file, use.end) ?? use.end;
  return isAbove || file.commentsIn({ start: use.end, end }).length > 0;
}

function usesBefore(file: PhpFile, block: ImportBlock, offset: number): Use[] {
  return block.uses.filter((use) => use.end <= offset && endsInSemicolon(file, use));
}

function endsInSemicolon(file: PhpFile, { end }: Range): boolean {
  return file.text[end - 1] === ';' || file.text[end - 1] === '{';
}

/** Among the imports that share most of its namespace, which suits sorted and grouped lists. */
function addAmong(file: PhpFile, uses: Use[], name: string): Edit[] {
  const group = uses.find(
    ({ prefix }) => prefix && sameName(withoutLeadingSeparator(prefix.text), namespaceOf(name)),
  );
  if (group) {
    const index = group.items.findIndex(({ fullName }) => compareNames(fullName, name) > 0);
    return listInsertion(file, group.items, index < 0 ? group.items.length : index, [
      shortName(name),
    ]);
  }
  const firstName = (use: Use) => use.items[0]?.fullName ?? '';
  const most = Math.max(...uses.map((use) => sharedParts(firstName(use), name)));
  const nearest = uses.filter((use) => sharedParts(firstName(use), name) === most);
  const next = nearest.find((use) => compareNames(firstName(use), name) > 0);
  return [next ? addBefore(file, next, name) : addAfter(file, nearest.at(-1) as Use, name)];
}

function addBefore(file: PhpFile, next: Use, name: string): Edit {
  const previous = siblingBefore(next);
  // A comment above an import is about that import.
  const hasComment =
    previous && file.commentsBefore(next).some(({ start }) => file.startsLine(start));
  if (hasComment && endsInSemicolon(file, previous)) return addAfter(file, previous, name);
  const gap = file.startsLine(next.start) ? newLineLike(file, next.start) : ' ';
  return insertionAt(file, next.start, useStatement(name), gap);
}

function siblingBefore(use: Use): Use | undefined {
  const siblings = use.parent && 'statements' in use.parent ? use.parent.statements : [];
  const previous = siblings[siblings.indexOf(use) - 1];
  return previous?.kind === 'use' ? previous : undefined;
}

function addAfter(file: PhpFile, previous: Use, name: string): Edit {
  const lineEnd = file.startsLine(previous.start)
    ? endOfTrailingComments(file, previous.end)
    : undefined;
  if (lineEnd === undefined) return insertionAt(file, previous.end, ' ', useStatement(name));
  return insertionAt(file, lineEnd, newLineLike(file, previous.start), useStatement(name));
}

function addFirstImports(file: PhpFile, block: ImportBlock, names: string[]): Edit {
  const headerEnd = endOfHeader(file, block) as number;
  const lineEnd = endOfTrailingComments(file, headerEnd);
  if (lineEnd === undefined) {
    return insertionAt(file, headerEnd, ...names.flatMap((name) => [' ', useStatement(name)]));
  }
  const newLine = newLineLike(file, file.skipTrivia(headerEnd));
  const lines = names.flatMap((name) => [newLine, useStatement(name)]);
  const hasBlankLineBelow = file.endsLine(file.nextLineStart(lineEnd));
  return insertionAt(file, lineEnd, hasBlankLineBelow ? file.lineEndingAt(lineEnd) : '', ...lines);
}

/** After the namespace; with none, after `<?php`, the file's own comment and any `declare`. */
function endOfHeader(file: PhpFile, { namespace, statements }: ImportBlock): number | undefined {
  const code = statements.filter(({ kind }) => kind !== 'inlineHtml' && kind !== 'emptyStatement');
  const afterDeclares = code.findIndex(
    (statement) => statement.kind !== 'declare' || statement.body,
  );
  const header = code[afterDeclares - 1] ?? namespace?.header;
  if (header) return endsInSemicolon(file, header) ? header.end : undefined;
  if (file.openTagEnd === undefined) return undefined;
  const comments = file.commentsIn({
    start: file.openTagEnd,
    end: file.skipTrivia(file.openTagEnd),
  });
  const standsApart = ({ end }: Range) =>
    file.endsLine(end) && file.endsLine(file.nextLineStart(end));
  const banner = comments.find(standsApart);
  return banner && !isAboutDeclaration(file, banner) ? banner.end : file.openTagEnd;
}

/** A blank line does not part a docblock from its class, but an import would. */
function isAboutDeclaration(file: PhpFile, comment: Comment): boolean {
  if (file.declarations[0]?.doc !== comment) return false;
  const { tags } = file.docblock(comment);
  const isAboutFile = tags.some(({ name }) => name === 'file');
  return !isAboutFile && tags.some(({ name }) => !FILE_TAG.test(name));
}

function useStatement(name: string): Piece {
  return php.statement`use ${name};`;
}

/** As PHP's formatters sort: by parts, in any letter case. */
function compareNames(first: string, second: string): number {
  const [left, right] = [first, second].map((name) => foldCase(name).replaceAll('\\', ' ')) as [
    string,
    string,
  ];
  return left < right ? -1 : Number(left > right);
}

function sharedParts(first: string, second: string): number {
  const others = second.split('\\');
  const parts = first.split('\\');
  const difference = parts.findIndex((part, index) => !sameName(part, others[index] ?? ''));
  return difference < 0 ? parts.length : difference;
}
