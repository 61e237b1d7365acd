/** A cheap test of whether one of the library's attributes can apply to a file at all. */

import type { FileAnalysis } from '#analysis';
import { LIBRARY_NAMESPACE, LIBRARY_PACKAGE } from '#frameworks/php-language-extensions/attributes';
import type { ClassInfo, ClassSummary } from '#symbols';
import { isRelativeClassName, type PhpFile } from '#syntax';
import type { TypeSystem } from '#types';

/**
 * Whether the project, or a class in vendor/, may carry this attribute. If not, a rule can skip
 * inferring the receiver of every call, which is the slowest thing that phplx does.
 *
 * This looks up each class that the file names, so call it once for a file.
 */
export function mayBeAffectedBy(analysis: FileAnalysis, attribute: string): boolean {
  return analysis.symbols.mayBeMarked(attribute) || vendorMayUseLibrary(analysis);
}

function vendorMayUseLibrary(analysis: FileAnalysis): boolean {
  const { file, project, sources, types, shared } = analysis;
  const isInstalled = shared(
    'vendor mentions the library',
    () =>
      project.uses(LIBRARY_PACKAGE) ||
      project.packages.some(({ vendorFolder }) =>
        sources.text(`${vendorFolder}/composer/installed.json`)?.text.includes(LIBRARY_PACKAGE),
      ),
  );
  return isInstalled || types.system.remember(namesMarkedVendorClass, file, false);
}

function namesMarkedVendorClass({ symbols }: TypeSystem, file: PhpFile): boolean {
  const names = new Set<string>();
  for (const { role, resolved } of file.nodesOf('name')) if (role === 'class') names.add(resolved);
  return [...names].some(
    (name) => !isRelativeClassName(name) && hasLibraryAttributeInVendor(symbols.findClass(name)),
  );
}

const usesLibraryCache = new WeakMap<ClassSummary, boolean>();

function hasLibraryAttributeInVendor(info: ClassInfo | undefined): boolean {
  return (info ? [info, ...info.ancestors] : []).some(
    ({ place, summary }) => place.origin === 'vendor' && usesLibrary(summary),
  );
}

function usesLibrary(summary: ClassSummary): boolean {
  const hasAttribute =
    usesLibraryCache.get(summary) ??
    [summary, ...summary.methods].some(({ attributes }) =>
      attributes.some(({ name }) => name.startsWith(LIBRARY_NAMESPACE)),
    );
  usesLibraryCache.set(summary, hasAttribute);
  return hasAttribute;
}
