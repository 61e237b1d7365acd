/** What the text of the project's files holds, asked without parsing them. Each answer is noted. */
import type { Sources } from './sources.ts';

/** Leaves out other people's code that is indexed like the project's own. */
export function ownFilesMatching(sources: Sources, pattern: RegExp): string[] {
  return sources.phpFilesMatching(pattern).filter((path) => !sources.project.isVendor(path));
}

/** A file that cannot be read holds nothing. */
export function textMatches(sources: Sources, path: string, pattern: RegExp): boolean {
  return pattern.test(sources.text(path)?.text ?? '');
}
