/**
 * Applies every safe fix of the phpdoc pack to a copy of a project. Fails if anything but comments
 * has changed, or if PHPStan at level 6 has an error that it did not have before.
 * Usage, after `npm run build`: tsx bench/phpdoc/safe-fixes.ts PROJECT PHPSTAN
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parsePhp } from '../../src/syntax/parse.ts';

interface PhpstanReport {
  files: Record<string, { messages: { message: string }[] }>;
}

const PHPLX = fileURLToPath(new URL('../../bin/phplx.js', import.meta.url));

function jsonFrom<Output>(cwd: string, command: string, flags: string[]): Output {
  const run = spawnSync(command, flags, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (!run.stdout) throw new Error(`${command} printed nothing: ${run.error ?? run.stderr}`);
  return JSON.parse(run.stdout);
}

/** Without line numbers, which the fixes shift. */
function errorsIn(root: string, phpstan: string): string[] {
  const parameters = { level: 6, paths: ['src'], tmpDir: join(root, '..', 'phpstan') };
  writeFileSync(join(root, 'bench.neon'), JSON.stringify({ parameters }));
  const flags = ['analyse', '-c', 'bench.neon', '--error-format=json', '--memory-limit=3G'];
  const { files } = jsonFrom<PhpstanReport>(root, 'php', [phpstan, ...flags]);
  return Object.entries(files).flatMap(([path, { messages }]) =>
    messages.map(({ message }) => `${path}: ${message}`.replace(/\.php:\d+/g, '.php')),
  );
}

function codeOf(path: string): string {
  const file = parsePhp(path, readFileSync(path, 'latin1'));
  const starts = [0, ...file.comments.map(({ end }) => end)];
  const pieces = starts.map((start, index) => file.text.slice(start, file.comments[index]?.start));
  return pieces.join('').replace(/[ \t\r\n]+/g, '');
}

function added(before: string[], after: string[]): string[] {
  const counts = new Map<string, number>();
  for (const error of before) counts.set(error, (counts.get(error) ?? 0) + 1);
  return after.filter((error) => {
    const count = counts.get(error) ?? 0;
    counts.set(error, count - 1);
    return count <= 0;
  });
}

const [project, phpstan] = process.argv.slice(2);
if (!project || !phpstan) throw new Error('Usage: safe-fixes.ts PROJECT PHPSTAN');
const folder = mkdtempSync(join(tmpdir(), 'phplx-phpdoc-'));
const copy = join(folder, 'project');
cpSync(project, copy, { recursive: true, verbatimSymlinks: true });
const before = errorsIn(copy, phpstan);
const fix = [PHPLX, 'fix', '--only', 'phpdoc', '--no-cache', '--format', 'json'];
const { changes } = jsonFrom<{ changes: { file: string }[] }>(copy, process.execPath, fix);
const altered = changes.filter(
  ({ file }) => codeOf(join(project, file)) !== codeOf(join(copy, file)),
);
const after = errorsIn(copy, phpstan);
const newErrors = added(before, after);
rmSync(folder, { recursive: true });
for (const line of [...altered.map(({ file }) => `${file}: code changed`), ...newErrors])
  console.log(line);
console.log(`${changes.length} files changed, ${altered.length} outside comments.`);
console.log(
  `PHPStan: ${before.length} errors before, ${after.length} after, ${newErrors.length} new.`,
);
process.exitCode = altered.length + newErrors.length > 0 ? 1 : 0;
