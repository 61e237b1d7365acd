/** A throwaway copy of a project, in which a migration is run and judged. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { PHPLX, run } from '../speed/measure.ts';

export class ProjectCopy {
  readonly root = join(mkdtempSync(join(tmpdir(), 'phplx-migrate-')), 'project');

  constructor(original: string) {
    run('.', 'cp', '-a', original, this.root);
    process.on('exit', () => rmSync(join(this.root, '..'), { recursive: true }));
  }

  /** The JSON that a PHP script prints. `script` is relative to this folder. */
  ask(script: string, ...words: string[]) {
    const file = fileURLToPath(new URL(script, import.meta.url));
    const php = [process.env.PHP ?? 'php', '-d', 'memory_limit=-1', '-d', 'display_errors=stderr'];
    return JSON.parse(this.output([...php, file, 'vendor/autoload.php', ...words], [0]));
  }

  /** The JSON report of `phplx migrate`. */
  migrate(...flags: string[]) {
    return JSON.parse(this.output([...PHPLX, 'migrate', '--format', 'json', ...flags], [0, 1, 2]));
  }

  output([command = '', ...words]: string[], exitCodes: number[]): string {
    const options = { cwd: this.root, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
    const { status, stdout, stderr } = spawnSync(command, words, options);
    if (!exitCodes.includes(status ?? -1))
      throw new Error(`${words.slice(0, 6).join(' ')} failed: ${stderr.slice(-2000)}`);
    return stdout;
  }
}

/** The places at which two JSON values differ, each with both values. */
export function differences(before: unknown, after: unknown, place = ''): string[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (!before || !after || typeof before !== 'object' || typeof after !== 'object')
    return [
      `${place}: ${JSON.stringify(before)?.slice(0, 200)} became ${JSON.stringify(after)?.slice(0, 200)}`,
    ];
  const [old, now] = [before, after] as Record<string, unknown>[];
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => differences(old?.[key], now?.[key], `${place}/${key}`));
}

/** Prints one line of the verdict, and makes the script fail if anything differs. */
export function printVerdict(subject: string, before: object, after: object): void {
  const found = differences(before, after);
  const verdict = found.length === 0 ? 'the same' : `${found.length} DIFFERENCES`;
  const throwing = [before, ...Object.values(before)].filter((entry) => entry?.throws);
  const errors =
    throwing.length > 0 ? ` (${throwing.length} throw, such as: ${throwing[0].throws})` : '';
  console.log(`${subject}: ${Object.keys(before).length} entries${errors}, ${verdict}`);
  for (const line of found.slice(0, Number(process.env.SHOWN ?? 5))) console.log(`  ${line}`);
  if (found.length > 0) process.exitCode = 1;
}

/** Prints what a report has left, by rule and reason. */
export function printLeft({
  findings,
  skipped,
}: {
  findings: Record<string, string>[];
  skipped: Record<string, string>[];
}): void {
  const reasons = findings.map(
    ({ rule, refusal }) =>
      `${rule}: ${refusal?.replace(/ \(\S+:\d+\)$/, '') ?? 'has an unsafe fix'}`,
  );
  for (const reason of new Set(reasons))
    console.log(`  ${reasons.filter((each) => each === reason).length} left, ${reason}`);
  for (const { file, reason } of skipped) console.log(`  ${file}: ${reason}`);
}
