import { onTestFinished } from 'vitest';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project, type ProjectOptions } from '../../src/project/project.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

/** Bytes by path. Anything but a string is written as JSON. */
export type Files = Record<string, string | object>;

/** A temporary project that goes when the test ends. */
export function sandboxOf(files: Files): Sandbox {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.remove());
  for (const [path, content] of Object.entries(files))
    sandbox.write(path, typeof content === 'string' ? content : JSON.stringify(content));
  return sandbox;
}

export function projectIn({ root }: Sandbox, options?: ProjectOptions): Project {
  return new Project(root, new DiskStore(root), options);
}
