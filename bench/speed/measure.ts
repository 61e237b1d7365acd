/** Runs a whole process, and measures its time and the peak memory of its largest process. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Measurement {
  seconds: number;
  /** Of all its threads and processes together. */
  cpuSeconds: number;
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
  const run = spawnSync('time', ['-q', '-f', '%M %U %S', '-o', report, ...command], {
    cwd,
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!exitCodes.includes(run.status ?? -1)) {
    throw new Error(`${command.join(' ')} failed: ${run.error ?? run.stderr.subarray(-2000)}`);
  }
  const [kilobytes = 0, user = 0, system = 0] = readFileSync(report, 'utf8').split(' ').map(Number);
  rmSync(folder, { recursive: true });
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024 };
}

export function median(runs: number, once: (run: number) => Measurement): Measurement {
  const all = Array.from({ length: runs }, (_, run) => once(run));
  return all.sort((first, second) => first.seconds - second.seconds)[runs >> 1] as Measurement;
}

/** The median of each. They take turns, so that a slow spell of the machine falls on all alike. */
export function inTurns<Name extends string>(
  runs: number,
  jobs: Record<Name, () => Measurement>,
): Record<Name, Measurement> {
  const rounds = Array.from({ length: runs }, () =>
    Object.values<() => Measurement>(jobs).map((once) => once()),
  );
  const medians = Object.keys(jobs).map((name, job) => [
    name,
    median(runs, (round) => rounds[round]?.[job] as Measurement),
  ]);
  return Object.fromEntries(medians);
}

export function run(cwd: string, ...[command = '', ...words]: string[]): void {
  const { status, stderr } = spawnSync(command, words, { cwd });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
}
