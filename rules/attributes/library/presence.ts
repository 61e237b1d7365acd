/** Whether a file can meet one of the library's attributes at all. */

import type { FileAnalysis } from '#analysis';
import { LIBRARY_NAMESPACE, LIBRARY_PACKAGE } from '#frameworks/php-language-extensions/attributes';
import type { ClassInfo, ClassSummary } from '#symbols';
import { isRelativeClassName, type PhpFile } from '#syntax';

/**
 * Inferring every call is the costliest thing that phplx does, so first see whether it can matter.
 * This goes through each class that the file names, so ask once for a file.
 */
export function mayMeet(analysis: FileAnalysis, attribute: string): boolean {
  return analysis.symbols.mayBeMarked(attribute) || vendorMayUseLibrary(analysis);
}

function vendorMayUseLibrary(analysis: FileAnalysis): boolean {
  const { file, project, sources, symbols, shared } = analysis;
  const isMentioned = shared(
    'vendor mentions the library',
    () =>
      project.uses(LIBRARY_PACKAGE) ||
      project.packages.some(({ vendorFolder }) =>
        sources.text(`${vendorFolder}/composer/installed.json`)?.text.includes(LIBRARY_PACKAGE),
      ),
  );
  if (isMentioned) return true;
  // Shared, so that an edit to a file does not load every class that it names.
  return file
    .derived(classesNamedIn)
    .some((name) =>
      shared(`${name} is marked in vendor`, () => isMarkedInVendor(symbols.findClass(name))),
    );
}

function classesNamedIn(file: PhpFile): string[] {
  const names = file
    .nodesOf('name')
    .flatMap(({ role, resolved }) => (role === 'class' ? resolved : []));
  return [...new Set(names)].filter((name) => !isRelativeClassName(name));
}

const markedSummaries = new WeakMap<ClassSummary, boolean>();

function isMarkedInVendor(info: ClassInfo | undefined): boolean {
  return (info ? [info, ...info.ancestors] : []).some(
    ({ place, summary }) => place.origin === 'vendor' && usesLibrary(summary),
  );
}

function usesLibrary(summary: ClassSummary): boolean {
  const isMarked =
    markedSummaries.get(summary) ??
    [summary, ...summary.methods].some(({ attributes }) =>
      attributes.some(({ name }) => name.startsWith(LIBRARY_NAMESPACE)),
    );
  markedSummaries.set(summary, isMarked);
  return isMarked;
}
