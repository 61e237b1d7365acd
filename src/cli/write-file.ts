import { lstatSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { replaceFile } from '../fixing/replace-file.ts';
import { leavesRoot, projectPath } from '../project/paths.ts';
import { causeOf } from '../project/system-error.ts';
import { UsageError } from '../project/usage-error.ts';

/** Writes a file that the user named. It keeps its mode, and a link to it stays a link. */
export function writeNamedFile(path: string, text: string): void {
  explaining(path, () => overwrite(targetOf(path), text));
}

/** The same for one of phplx's own files in a project, which no link may lead out of. */
export function writeOwnFile(root: string, path: string, text: string): void {
  explaining(path, () => {
    const file = targetOf(resolve(root, path));
    if (leavesRoot(projectPath(root, file))) throw new Error('it is a link out of the project');
    overwrite(file, text);
  });
}

function targetOf(file: string): string {
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realpathSync.native(file) : file;
}

function overwrite(file: string, text: string): void {
  const mode = statSync(file, { throwIfNoEntry: false })?.mode;
  // A rename would replace a file that its owner has protected.
  if (mode !== undefined && (mode & 0o222) === 0) throw new Error('it is read-only');
  replaceFile(file, Buffer.from(text), mode);
}

function explaining(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`${path} cannot be written: ${causeOf(error)}.`);
  }
}
