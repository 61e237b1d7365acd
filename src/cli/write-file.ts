import { existsSync, lstatSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { replaceFile, requireWritable } from '#editing';
import { causeOf, leavesRoot, projectPath, realPathOf, UsageError } from '#project';

/** Writes a file that the user named. It keeps its mode, and a link to it stays a link. */
export function writeNamedFile(path: string, text: string): void {
  asUsageError(path, () => {
    // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isFIFO() || found?.isCharacterDevice()) writeFileSync(path, text);
    else overwrite(targetOf(resolve(path)), text);
  });
}

/** The same for one of phplx's own files in a project, which no link may lead out of. */
export function writeOwnFile(root: string, path: string, text: string): void {
  asUsageError(path, () => {
    const file = targetOf(resolve(root, path));
    if (leavesRoot(projectPath(root, file))) throw new Error('it leads out of the project');
    overwrite(file, text);
  });
}

/** Throws for a link that leads nowhere, which a rename would replace. */
function targetOf(file: string): string {
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realpathSync.native(file) : realPathOf(file);
}

function overwrite(file: string, text: string): void {
  if (existsSync(file)) requireWritable(file);
  replaceFile(file, Buffer.from(text));
}

function asUsageError(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`${path} cannot be written: ${causeOf(error)}.`);
  }
}
