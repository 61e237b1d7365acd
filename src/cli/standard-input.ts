/** `--stdin-filename`: an editor's buffer in the place of one file. */

import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import {
  DiskStore,
  existingPartOf,
  findRoot,
  leavesRoot,
  OverlayStore,
  projectPath,
  realPathOf,
  UsageError,
} from '#project';
import type { Input } from './input.ts';
import { openProject, type ProjectFlags } from './options.ts';

export async function openStandardInput(
  name: string,
  paths: string[],
  flags: ProjectFlags,
): Promise<Input> {
  // Many editors add a `-` to say "standard input".
  if (paths.some((path) => path !== '-')) {
    throw new UsageError('--stdin-filename names the one file to check, so give no paths.');
  }
  const { root, path } = locate(name);
  const bytes = (await buffer(process.stdin)).toString('latin1');
  return {
    project: openProject(
      root,
      flags,
      new OverlayStore(new DiskStore(root), new Map([[path, bytes]])),
    ),
    paths: [path],
    notes: [],
    // An editor replaces its buffer with the output, so the text comes back even if nothing changed.
    save(result) {
      const change = result.changes.find(({ file }) => file === path);
      process.stdout.write(change?.diff.after ?? bytes, 'latin1');
      return result;
    },
  };
}

function locate(name: string): { root: string; path: string } {
  const file = realPathOf(resolve(name));
  if (existsSync(file) && statSync(file).isDirectory()) {
    throw new UsageError(`--stdin-filename: "${name}" is a folder.`);
  }
  const root = findRoot(process.cwd(), [existingPartOf(file)]);
  const path = projectPath(root, file);
  if (leavesRoot(path)) throw new UsageError(`${name} is outside the project at ${root}.`);
  return { root, path };
}
