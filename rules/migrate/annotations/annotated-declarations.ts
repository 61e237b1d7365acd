/** Finds the declarations that carry annotations of one library. */
import type { Handlers } from '#analysis';
import {
  AnnotationReader,
  type FoundAnnotation,
  type ImplicitNames,
  isAnnotationClass,
  isPromoted,
  type Symbols,
} from '#symbols';
import type { Declaration, PhpFile } from '#syntax';
import { type AnnotationLibrary, libraryOf } from './libraries.ts';

export interface AnnotatedDeclaration {
  file: PhpFile;
  declaration: Declaration;
  /** Nothing stands for all the libraries that have no entry, and for the project's own annotations. */
  library: AnnotationLibrary | undefined;
  /** That library's, in the order of the source. There is at least one. */
  annotations: FoundAnnotation[];
  /** Those of every library. */
  allAnnotations: FoundAnnotation[];
  reader: AnnotationReader;
}

export function annotatedDeclaration(
  symbols: Symbols,
  file: PhpFile,
  declaration: Declaration,
  library: AnnotationLibrary | undefined,
  implicitNames?: ImplicitNames,
): AnnotatedDeclaration | undefined {
  if (!declaration.doc) return undefined;
  const reader = new AnnotationReader(symbols, file, declaration.doc, implicitNames);
  const allAnnotations = reader.annotations();
  const annotations = allAnnotations.filter((found) => {
    // A class that is only an attribute was once an annotation only as far as a library's entry says so.
    const isAnnotation = library || !found.info || isAnnotationClass(found.info);
    return isAnnotation && libraryOf(found) === library;
  });
  if (annotations.length === 0) return undefined;
  return { file, declaration, library, annotations, allAnnotations, reader };
}

/** Doctrine reads classes, methods and properties. A promoted parameter's docblock is its property's. */
export function onEachReadDeclaration(visit: (declaration: Declaration) => void): Handlers {
  return {
    class: visit,
    method: visit,
    propertyList: visit,
    parameter(parameter) {
      if (parameter.doc && isPromoted(parameter)) visit(parameter);
    },
  };
}
