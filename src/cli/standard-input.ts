/** `--stdin-filename`: an editor's buffer in the place of one file. */
import { existsSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { DiskStore, findRoot, leavesRoot, projectPath, UsageError } from '#project';
import type { Input } from './input.ts';
import { openProject, type ProjectFlags } from './options.ts';
import { existingPartOf, realPathOf } from './real-path.ts';

/** The project on disk, but for one file, which need not exist there. */
class BufferStore extends DiskStore {
  constructor(
    root: string,
    private readonly path: string,
    private readonly bytes: string,
  ) {
    super(root);
  }

  override list(): readonly string[] {
    const files = super.list();
    return files.includes(this.path) ? files : [...files, this.path].sort();
  }

  override read(path: string): string | undefined {
    return path === this.path ? this.bytes : super.read(path);
  }

  override resolveFile(path: string): string | undefined {
    return path === this.path ? path : super.resolveFile(path);
  }

  override stamp(path: string): string | undefined {
    return path === this.path || this.isParent(path) ? undefined : super.stamp(path);
  }

  override entries(folder: string): string[] {
    const names = super.entries(folder);
    return this.isParent(folder) ? [...new Set([...names, posix.basename(this.path)])] : names;
  }

  private isParent(folder: string): boolean {
    return posix.dirname(this.path) === (folder || '.');
  }
}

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
    project: openProject(root, flags, new BufferStore(root, path, bytes)),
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
