/** Finds the annotations that make up a project's Doctrine mapping. */

import type { Analysis, Rule } from '#analysis';
import { defineRule } from '#analysis';
import { ownFilesMatching, Unreadable } from '#project';
import type { FoundAnnotation, ImplicitNames } from '#symbols';
import { isAnnotationClass, isPromoted } from '#symbols';
import type { Declaration, PhpFile } from '#syntax';
import type { AnnotatedDeclaration } from '../annotations/annotated-declarations.ts';
import { annotatedDeclaration } from '../annotations/annotated-declarations.ts';
import type { AnnotationLibrary } from '../annotations/libraries.ts';
import { DOCTRINE_ORM } from '../annotations/libraries.ts';

export interface Mapping {
  library: AnnotationLibrary;
  /** The folder of the Composer package whose classes these are. */
  folder: string;
  /** Every file of that package that may use the library, with annotations or with attributes. */
  files: PhpFile[];
  declarations: AnnotatedDeclaration[];
}

/**
 * A migration with one finding for each Composer package. Doctrine's driver reads either annotations
 * or attributes, and classes share traits and listeners, so the whole mapping converts at once.
 */
export function defineMappingRule(
  library: AnnotationLibrary,
  description: Pick<Rule, 'id' | 'summary' | 'explanation'>,
) {
  return defineRule<Mapping>({
    ...description,
    isMigration: true,
    blocks: () => library.blocks,
    checkProject(context) {
      for (const mapping of findMappings(context, library)) {
        const [{ file, annotations }] = mapping.declarations as [AnnotatedDeclaration];
        const { node } = annotations[0] as FoundAnnotation;
        const message = `The ${library.name} mapping uses annotations; use attributes.`;
        context.report(file, { start: node.start, end: node.name.end }, message, mapping);
      }
    },
  });
}

/** The declarations of a file that Doctrine reads: classes, methods and properties. */
export function readDeclarationsOf(file: PhpFile): Declaration[] {
  return file.nodes.filter(
    (node): node is Declaration =>
      node.kind === 'class' ||
      node.kind === 'method' ||
      node.kind === 'propertyList' ||
      (node.kind === 'parameter' && isPromoted(node)),
  );
}

function findMappings(analysis: Analysis, library: AnnotationLibrary): Mapping[] {
  const { project, sources, symbols } = analysis;
  const implicitNames = library === DOCTRINE_ORM ? simpleReaderNames(analysis) : undefined;
  // A trait may rely on the imports of the class that uses it, so `@ORM\Column` alone counts too.
  const mayBeMapped = implicitNames
    ? /@[A-Z]/
    : library === DOCTRINE_ORM
      ? /Doctrine\\ORM\b|@ORM\\/i
      : /Doctrine\\ODM\b|@(?:ODM|MongoDB)\\/i;
  const mappings = new Map<string, Mapping>();
  for (const path of ownFilesMatching(sources, mayBeMapped)) {
    const file = sources.open(path);
    if (file instanceof Unreadable) continue;
    const folder = project.packagesOf(path)[0]?.folder ?? '';
    const mapping = mappings.get(folder) ?? { library, folder, files: [], declarations: [] };
    mappings.set(folder, mapping);
    mapping.files.push(file);
    for (const declaration of readDeclarationsOf(file)) {
      const annotated = annotatedDeclaration(symbols, file, declaration, library, implicitNames);
      if (annotated) mapping.declarations.push(annotated);
    }
  }
  return [...mappings.values()].filter(({ declarations }) => declarations.length > 0);
}

/** `Setup::createAnnotationMetadataConfiguration()` reads `@Entity` with no import, by default. */
function simpleReaderNames({ sources, symbols }: Analysis): ImplicitNames | undefined {
  const setsUpSimpleReader =
    /\bSetup\s*::\s*createAnnotationMetadataConfiguration|newDefaultAnnotationDriver|SimpleAnnotationReader/i;
  if (ownFilesMatching(sources, setsUpSimpleReader).length === 0) return undefined;
  return (written) => {
    const info =
      /^[A-Z]\w*$/.test(written) && symbols.findClass(`Doctrine\\ORM\\Mapping\\${written}`);
    return info && isAnnotationClass(info) ? info.name : undefined;
  };
}
