/** What a docblock's text and place mean for moving its annotations out. */

import { isUtf8 } from 'node:buffer';
import type { Analysis } from '#analysis';
import type { Edit } from '#editing';
import { DocblockEditor } from '#editing';
import { annotationsOf } from '#symbols';
import type { Comment, PhpFile, Range } from '#syntax';
import type { AnnotatedDeclaration } from '../../../rules/migrate/annotations/annotated-declarations.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';

/** Gives cautions, or throws `CannotMigrate`. */
export function checkDocblock(annotated: AnnotatedDeclaration): string[] {
  const { file, declaration, allAnnotations } = annotated;
  const docblock = declaration.doc as Comment;
  for (const { node } of allAnnotations) {
    if (node.kind !== 'malformed') continue;
    const at = { start: node.offset, end: node.offset };
    throw new CannotMigrate(`@${node.name.text} does not parse: ${node.problem}`, at);
  }
  if (declaration.kind === 'propertyList' && declaration.properties.length > 1)
    throw new CannotMigrate(
      'the docblock is for the first property, but an attribute would be for all; declare them apart',
    );
  return isUtf8(Buffer.from(file.textOf(docblock), 'latin1'))
    ? []
    : ['Doctrine reads no annotation from a docblock that is not UTF-8, so these come into effect'];
}

/** Doctrine passes over a stray `)` or `,` after an annotation, which must not stay behind as prose. */
export function withTrailingPunctuation(file: PhpFile, annotation: Range): Range {
  const rest = file.textOf({
    start: annotation.end,
    end: file.nextLineStart(file.nextLineStart(annotation.end)),
  });
  const [punctuation = ''] =
    /^[ \t]*(?:[),;.]+|\r?\n[ \t]*\*[ \t]*\)[),]*)(?=[ \t]*(?:[\r\n@]|\*+\/))/.exec(rest) ?? [];
  return { start: annotation.start, end: annotation.end + punctuation.length };
}

/**
 * PHP gives a declaration only the last docblock before it. Annotations in an earlier one would come
 * into effect once that last one is gone, so the earlier one becomes a plain comment.
 */
export function demoteHiddenDocblocks(
  { symbols }: Analysis,
  { file, declaration }: AnnotatedDeclaration,
): Edit[] {
  return file
    .commentsBefore(declaration.doc as Comment)
    .filter((doc) => doc.style === 'doc' && annotationsOf(symbols, file, { doc }).length > 0)
    .map((doc) => new DocblockEditor(file).makePlainComment(doc));
}
