/** Searches the text of the project's files without parsing them. The cache tracks each search. */
import type { Sources } from './sources.ts';

/** The PHP files whose content matches, without the third-party code in `foreignFolders`. */
export function ownFilesMatching(sources: Sources, pattern: RegExp): string[] {
  return sources.phpFilesMatching(pattern).filter((path) => !sources.project.isVendor(path));
}

/** Returns `false` for a file that cannot be read. */
export function textMatches(sources: Sources, path: string, pattern: RegExp): boolean {
  return pattern.test(sources.text(path)?.text ?? '');
}
