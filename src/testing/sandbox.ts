import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { leavesRoot, projectPath } from '#project';

/** A project in a temporary folder. Texts are bytes. */
export class Sandbox {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'phplx-')));

  constructor(files: Iterable<readonly [path: string, bytes: string]> = []) {
    for (const [path, bytes] of files) this.write(path, bytes);
  }

  write(path: string, bytes: string): void {
    const file = join(this.root, path);
    if (leavesRoot(projectPath(this.root, file)))
      throw new Error(`${path} is outside the project.`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes, 'latin1');
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), 'latin1');
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}
