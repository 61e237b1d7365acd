/** Lists a project's files, except those that git ignores. */

import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { runGit, SUBMODULE_MODE } from './git-objects.ts';
import { findUpward, projectPath } from './paths.ts';
import { isMissing } from './system-error.ts';

const SKIPPED_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);

type OnUnreadable = (folder: string) => void;

export interface Listing {
  /** Sorted. Those that are tracked but not checked out are among them. */
  files: string[];
  submodules: string[];
  /** Git's ids of the files that are tracked but that git does not keep on disk, as in a sparse checkout. */
  skipped: Map<string, string>;
}

export function discoverFiles(root: string, onUnreadable: OnUnreadable): Listing {
  const listing = listWithGit(root, onUnreadable) ?? {
    files: walkFolder(root, '', onUnreadable),
    submodules: [],
    skipped: new Map(),
  };
  return {
    ...listing,
    files: listing.files.filter((path) => !/(?:^|\/)node_modules\//.test(path)).sort(),
  };
}

/** Returns `undefined` outside a git repository, and in a folder that the repository ignores. */
function listWithGit(root: string, onUnreadable: OnUnreadable): Listing | undefined {
  const top = findUpward(root, ['.git']);
  if (!top) return undefined;
  const git = runGit(root, [
    'ls-files',
    '-z',
    '-t',
    '--stage',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  if (git.status !== 0 || git.stdout.length === 0) return undefined;
  for (const [, folder] of git.stderr.toString().matchAll(/could not open directory '(.*)\/'/g))
    onUnreadable(projectPath(root, join(top, folder as string)));
  const listing: Listing = { files: [], submodules: [], skipped: new Map() };
  // A record is `? <path>` for an untracked file, and else `H 100644 <id> <stage>\t<path>`.
  for (const record of git.stdout.toString().slice(0, -1).split('\0')) {
    const path = record.slice(record[0] === '?' ? 2 : record.indexOf('\t') + 1);
    const isSubmodule = record[0] !== '?' && record.startsWith(SUBMODULE_MODE, 2);
    if (isSubmodule) listing.submodules.push(path);
    else if (record[0] === 'S') listing.skipped.set(path, record.split(' ')[2] as string);
    // A file with a merge conflict has a record for each side.
    if (listing.files.at(-1) === path) continue;
    if (!isSubmodule && !path.endsWith('/')) listing.files.push(path);
    else
      listing.files = listing.files.concat(walkFolder(root, path.replace(/\/$/, ''), onUnreadable));
  }
  return listing;
}

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

/**
 * Lists files without git. It honours each `.gitignore` from `folder` down, and enters neither
 * symbolic links nor Composer's `vendor/`.
 */
export function walkFolder(
  root: string,
  folder: string,
  onUnreadable?: OnUnreadable,
  outer: IgnoreFile[] = [],
): string[] {
  const entries = entriesOf(root, folder, onUnreadable);
  const has = (name: string) => entries.some((entry) => entry.name === name);
  const ignoreFiles = has('.gitignore') ? [...outer, readIgnoreFile(root, folder)] : outer;
  return entries.flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    // Skip pipes and devices: reading one could block for ever.
    const isReadable = entry.isFile() || entry.isSymbolicLink();
    if (!entry.isDirectory()) return isReadable && !isIgnored(path, ignoreFiles) ? path : [];
    const isVendor = entry.name === 'vendor' && has('composer.json');
    const isLeftOut =
      isVendor || SKIPPED_FOLDERS.has(entry.name) || isIgnored(`${path}/`, ignoreFiles);
    return isLeftOut ? [] : walkFolder(root, path, onUnreadable, ignoreFiles);
  });
}

function entriesOf(root: string, folder: string, onUnreadable?: OnUnreadable): Dirent[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true });
  } catch (error) {
    if (!isMissing(error)) onUnreadable?.(folder);
    return [];
  }
}

function readIgnoreFile(root: string, folder: string): IgnoreFile {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true });
  try {
    rules.add(readFileSync(join(root, folder, '.gitignore'), 'utf8'));
  } catch {
    // Like git, treat an unreadable .gitignore as empty.
  }
  return { folder, rules };
}

function isIgnored(path: string, ignoreFiles: IgnoreFile[]): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(folder ? path.slice(folder.length + 1) : path);
    if (ignored || unignored) return ignored;
  }
  return false;
}
