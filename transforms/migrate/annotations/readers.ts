import type { Analysis } from '#analysis';
import { ownFilesMatching, phpFilesBelow, Unreadable } from '#project';
import { type ClassInfo, isAnnotationClass } from '#symbols';
import { type Node, type PhpFile, sameName, withoutLeadingSeparator } from '#syntax';

/** A file that calls Doctrine's reader, or PHP's `getAttributes()`. */
export interface MetadataReader {
  path: string;
  readsAnnotations: boolean;
  readsAttributes: boolean;
  /** The annotation classes that it names. With none, it may read any. */
  classNames: string[];
}

const ANNOTATION_CALL = /^get(?:Class|Method|Property|Function)Annotations?$/i;
const EITHER_CALL = /->\s*get(?:(?:Class|Method|Property|Function)Annotations?|Attributes)\s*\(/i;

/** The project's own files that may read this class. */
export function projectReadersOf(analysis: Analysis, info: ClassInfo): MetadataReader[] {
  const readers = analysis.shared('migrate/annotation-readers', () =>
    readersAmong(analysis, ownFilesMatching(analysis.sources, EITHER_CALL)),
  );
  return readers.filter((reader) => mayRead(reader, info));
}

/** The files that may read a class of `vendor/`, within that class's package. */
export function packageReadersOf(analysis: Analysis, info: ClassInfo): MetadataReader[] {
  const folder =
    info.place.origin === 'vendor' &&
    analysis.project.installedPackageOf(info.place.path ?? '')?.folder;
  if (!folder) return [];
  const readers = analysis.shared(`migrate/annotation-readers of ${folder}`, () => {
    const paths = phpFilesBelow(analysis.project.store, folder);
    return readersAmong(
      analysis,
      paths.filter((path) => analysis.sources.mayMatch(path, EITHER_CALL)),
    );
  });
  return readers.filter((reader) => mayRead(reader, info));
}

/** Many classes have a `getAttributes()`, so a file that calls only that must name the class. */
function mayRead({ classNames, readsAnnotations }: MetadataReader, info: ClassInfo): boolean {
  if (classNames.length === 0) return readsAnnotations;
  return classNames.some((name) => info.isSubtypeOf(name) === 'yes');
}

function readersAmong(analysis: Analysis, paths: readonly string[]): MetadataReader[] {
  return paths.flatMap((path) => {
    const file = analysis.sources.open(path);
    if (file instanceof Unreadable) return [];
    const called = file
      .nodesOf('methodCall')
      .map(({ name }) => (name.kind === 'identifier' ? name.text : ''));
    const readsAnnotations = called.some((name) => ANNOTATION_CALL.test(name));
    const readsAttributes =
      called.some((name) => sameName(name, 'getAttributes')) && makesAttributes(called);
    if (!readsAnnotations && !readsAttributes) return [];
    return {
      path,
      readsAnnotations,
      readsAttributes,
      classNames: annotationClassesIn(analysis, file),
    };
  });
}

/** Tells `ReflectionClass::getAttributes()` from that of a request or a model, by what usually follows. */
function makesAttributes(calledMethods: readonly string[]): boolean {
  return calledMethods.some((name) => /^(?:newInstance|getArguments)$/i.test(name));
}

function annotationClassesIn({ symbols }: Analysis, file: PhpFile): string[] {
  const classes = file.nodes.flatMap((node) => {
    const name = classNamedBy(node);
    return (name && symbols.findClassOrAlias(name)) || [];
  });
  const isAnnotationType = (info: ClassInfo) =>
    [info, ...symbols.descendantsOf(info)].some(isAnnotationClass);
  return [...new Set(classes)].filter(isAnnotationType).map(({ name }) => name);
}

/** `Audit::class`, `instanceof Audit` or `'App\Audit'`. */
export function classNamedBy(node: Node): string | undefined {
  if (node.kind === 'string')
    return node.value.includes('\\') ? withoutLeadingSeparator(node.value) : undefined;
  const namesClass = node.kind === 'instanceof' || node.kind === 'classConstantFetch';
  return namesClass && node.class.kind === 'name' ? node.class.resolved : undefined;
}
