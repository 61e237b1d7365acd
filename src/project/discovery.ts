/** Lists a project's files, except those that git ignores. */

import { spawnSync } from 'node:child_process';
import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { findUpward, projectPath } from './paths.ts';
import { isMissing } from './system-error.ts';

const SKIPPED_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);

type OnUnreadable = (folder: string) => void;

export function discoverFiles(root: string, onUnreadable: OnUnreadable): string[] {
  const files = listWithGit(root, onUnreadable) ?? walkFolder(root, '', onUnreadable);
  return files.filter((path) => !/(?:^|\/)node_modules\//.test(path)).sort();
}

/** Returns `undefined` outside a git repository, and in a folder that the repository ignores. */
function listWithGit(root: string, onUnreadable: OnUnreadable): string[] | undefined {
  const top = findUpward(root, ['.git']);
  if (!top) return undefined;
  const flags = ['-z', '--cached', '--others', '--exclude-standard'];
  const git = spawnSync('git', ['ls-files', ...flags], {
    cwd: root,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
    maxBuffer: 2 ** 30,
  });
  if (git.status !== 0 || git.stdout === '') return undefined;
  for (const [, folder] of git.stderr.matchAll(/could not open directory '(.*)\/'/g))
    onUnreadable(projectPath(root, join(top, folder as string)));
  const entries = [...new Set(git.stdout.slice(0, -1).split('\0'))];
  const submodules = submodulesOf(root);
  return entries.flatMap((path) => {
    const isRepository = path.endsWith('/') || submodules.has(path);
    return isRepository ? walkFolder(root, path.replace(/\/$/, ''), onUnreadable) : path;
  });
}

function submodulesOf(root: string): Set<string> {
  const file = join(root, '.gitmodules');
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return new Set(
    [...text.matchAll(/^\s*path\s*=\s*(.+?)\s*$/gm)].map((match) => match[1] as string),
  );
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
