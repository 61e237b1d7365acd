/** Runs a whole process, and measures its time and the peak memory of its largest process. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Measurement {
  seconds: number;
  megabytes: number;
}

export const PHPLX = [
  process.execPath,
  fileURLToPath(new URL('../../bin/phplx.js', import.meta.url)),
];

/** Needs GNU time. `exitCodes` are those that mean that the tool did its work. */
export function measure(cwd: string, command: string[], exitCodes = [0, 1]): Measurement {
  const folder = mkdtempSync(join(tmpdir(), 'phplx-time-'));
  const report = join(folder, 'memory');
  const start = performance.now();
  const run = spawnSync('time', ['-q', '-f', '%M', '-o', report, ...command], {
    cwd,
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!exitCodes.includes(run.status ?? -1)) {
    throw new Error(`${command.join(' ')} failed: ${run.error ?? run.stderr.subarray(-2000)}`);
  }
  const megabytes = Number(readFileSync(report, 'utf8')) / 1024;
  rmSync(folder, { recursive: true });
  return { seconds, megabytes };
}

export function median(runs: number, once: (run: number) => Measurement): Measurement {
  const all = Array.from({ length: runs }, (_, run) => once(run));
  return all.sort((first, second) => first.seconds - second.seconds)[runs >> 1] as Measurement;
}

export function run(cwd: string, ...[command = '', ...words]: string[]): void {
  const { status, stderr } = spawnSync(command, words, { cwd });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
}
