import type { Project } from '#project';
import { type ClassInfo, type FunctionInfo, Member } from '#symbols';

/** Whether a library has marked it as its own, so that a fix must not make the project's code use it. */
export function isInternalToVendor(
  project: Project,
  symbol: ClassInfo | FunctionInfo | Member,
): boolean {
  const { path } = (symbol instanceof Member ? symbol.writtenIn : symbol).place;
  return /@(?:psalm-)?internal\b/.test(symbol.summary.doc ?? '') && project.isVendor(path ?? '');
}
