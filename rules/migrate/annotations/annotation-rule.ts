import type { Analysis } from '#analysis';
import { defineRule, type Rule } from '#analysis';
import type { FoundAnnotation, ImplicitNames } from '#symbols';
import type { Declaration } from '#syntax';
import {
  type AnnotatedDeclaration,
  annotatedDeclaration,
  onEachReadDeclaration,
} from './annotated-declarations.ts';
import type { AnnotationLibrary } from './libraries.ts';

/**
 * A migration with one finding for each declaration that has annotations of a library. They convert
 * together, because a library reads attributes before annotations, and half a conversion reorders them.
 */
export function defineAnnotationRule(
  library: AnnotationLibrary | undefined,
  description: Pick<Rule, 'id' | 'summary' | 'explanation'>,
  implicitNamesFor?: (analysis: Analysis, declaration: Declaration) => ImplicitNames | undefined,
) {
  return defineRule<AnnotatedDeclaration>({
    ...description,
    isMigration: true,
    blocks: () => library?.blocks,
    check: (context) =>
      onEachReadDeclaration((declaration) => {
        const { symbols, file, report } = context;
        const implicitNames = declaration.doc
          ? implicitNamesFor?.(context, declaration)
          : undefined;
        const annotated = annotatedDeclaration(symbols, file, declaration, library, implicitNames);
        if (!annotated) return;
        const { node } = annotated.annotations[0] as FoundAnnotation;
        report({ start: node.start, end: node.name.end }, messageFor(annotated), annotated);
      }),
  });
}

function messageFor({ annotations }: AnnotatedDeclaration): string {
  const names = [...new Set(annotations.map(({ node }) => `@${node.name.text}`))];
  return annotations.length === 1
    ? `${names[0]} is an annotation; use an attribute.`
    : `${names.join(', ')}: these are annotations; use attributes.`;
}
