/** What a docblock's text and place mean for moving its annotations out. */
import { isUtf8 } from 'node:buffer';
import type { Analysis } from '#analysis';
import { annotationsOf } from '#symbols';
import type { Comment, PhpFile, Range } from '#syntax';
import type { AnnotatedDeclaration } from '../../../rules/migrate/annotations/annotated-declarations.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';

/** Gives cautions, or throws `CannotMigrate`. */
export function checkDocblock({ symbols }: Analysis, annotated: AnnotatedDeclaration): string[] {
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
  // PHP gives a declaration only the last docblock before it.
  const hidden = file
    .commentsBefore(docblock)
    .filter(({ style }) => style === 'doc')
    .find((comment) => annotationsOf(symbols, file, { doc: comment }).length > 0);
  if (hidden)
    throw new CannotMigrate(
      'an earlier docblock has annotations that this one hides; merge or remove it first',
      hidden,
    );
  return isUtf8(Buffer.from(file.textOf(docblock), 'latin1'))
    ? []
    : ['Doctrine reads no annotation from a docblock that is not UTF-8, so these come into effect'];
}

/** Doctrine passes over a stray `)` or `,` after an annotation, which must not stay behind as prose. */
export function withTrailingPunctuation(file: PhpFile, annotation: Range): Range {
  const rest = file.textOf({ start: annotation.end, end: file.nextLineStart(annotation.end) });
  const [punctuation = ''] = /^[ \t]*[),;.]+(?=[ \t]*(?:[\r\n@]|\*+\/))/.exec(rest) ?? [];
  return { start: annotation.start, end: annotation.end + punctuation.length };
}
