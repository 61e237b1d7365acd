/** Runs the built command as a user does. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { toBytes } from '../../src/syntax/bytes.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

export const PHPLX = fileURLToPath(new URL('../../bin/phplx.js', import.meta.url));

export interface RunOptions {
  input?: string;
  env?: NodeJS.ProcessEnv;
  /** Of the input and of both outputs. With `latin1` they are bytes. */
  encoding?: 'utf8' | 'latin1';
}

export function runPhplx(cwd: string, words: string[], options: RunOptions = {}) {
  const { input = '', env, encoding = 'utf8' } = options;
  const { status, stdout, stderr } = spawnSync(process.execPath, [PHPLX, ...words], {
    cwd,
    input: Buffer.from(input, encoding),
    encoding,
    env: { ...process.env, ...env },
  });
  return { status, stdout, stderr };
}

/** A temporary project that lasts for the current test. Strings are bytes; objects become JSON. */
export function projectWith(files: Record<string, string | object>): Sandbox {
  const sandbox = new Sandbox(
    Object.entries(files).map(([path, content]) => [
      path,
      typeof content === 'string' ? content : toBytes(JSON.stringify(content)),
    ]),
  );
  onTestFinished(() => sandbox.remove());
  return sandbox;
}
