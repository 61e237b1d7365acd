/** Searches the text of the project's files without parsing them. The cache tracks each search. */
import type { FileStore } from './file-store.ts';
import type { Sources } from './sources.ts';

/** The PHP files whose content matches, without the third-party code in `foreignFolders`. */
export function ownFilesMatching(sources: Sources, pattern: RegExp): string[] {
  return sources.phpFilesMatching(pattern).filter((path) => !sources.project.isVendor(path));
}

/** Returns `false` for a file that cannot be read. */
export function textMatches(sources: Sources, path: string, pattern: RegExp): boolean {
  return pattern.test(sources.text(path)?.text ?? '');
}

/** The PHP files of an installed package, without its tests. */
export function phpFilesBelow(store: FileStore, folder: string): string[] {
  return store.entries(folder).flatMap((name) => {
    const path = `${folder}/${name}`;
    if (name.endsWith('.php')) return path;
    return /\.|^tests?$|^vendor$/i.test(name) ? [] : phpFilesBelow(store, path);
  });
}
