/**
 * Applies every safe fix of every pack to a copy of each folder. Fails if a changed file no longer
 * compiles, a class no longer loads, a second run changes anything, phplx reports a fault of its
 * own, or a test has another outcome. The copies stay in OUTPUT, each with its patch and findings.
 * Usage, after `npm run build`:
 *   tsx bench/projects/safe-fixes.ts --php PHP85 --output OUTPUT [--test COMMAND] [--skip PACKS] FOLDER...
 * `--words '["migrate"]'` judges another command of phplx, given as a JSON array.
 * COMMAND runs in the copy, and writes a JUnit report to the file `$JUNIT`.
 */
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { BUILT_IN_PACKS } from '#packs';
import { PHPLX } from '../speed/measure.ts';
import { classesThatLoad, filesThatCompile, run, testOutcomes } from './judge.ts';

const PHP_FILE = /\.(?:php|phtml|inc|module|install|theme)$/;

const { values, positionals: folders } = parseArgs({
  options: {
    php: { type: 'string' },
    output: { type: 'string' },
    test: { type: 'string' },
    skip: { type: 'string' },
    words: { type: 'string' },
  },
  allowPositionals: true,
});
const { php = '', output = '', test, skip } = values;
if (!php || !output || folders.length === 0) {
  throw new Error('Give --php, --output and at least one folder. The top of this file says more.');
}
const only = `--only=${BUILT_IN_PACKS.map(({ name }) => name).join(',')}`;
const fix: string[] = values.words
  ? JSON.parse(values.words)
  : ['fix', only, ...(skip ? [`--skip=${skip}`] : [])];

function git(root: string, ...words: string[]): string {
  const { status, stdout, stderr } = run(root, 'git', '-c', 'core.autocrlf=false', ...words);
  if (status !== 0) throw new Error(`git ${words[0]} failed in ${root}: ${stderr}`);
  return stdout;
}

function phpFiles(root: string, ...words: string[]): string[] {
  return git(root, ...words, '-z')
    .split('\0')
    .filter((path) => PHP_FILE.test(path));
}

/** The index of a new repository holds the text before the fixes. */
function makeCopy(folder: string): string {
  const root = resolve(output, basename(resolve(folder)));
  if (existsSync(root)) throw new Error(`${root} exists. Remove it, or name another --output.`);
  cpSync(folder, root, { recursive: true, verbatimSymlinks: true });
  rmSync(join(root, '.git'), { recursive: true, force: true });
  git(root, 'init');
  writeFileSync(join(root, '.git/info/exclude'), '/vendor/\n');
  git(root, '-c', 'core.compression=0', 'add', '--all');
  return root;
}

/** Keeps the findings and the summary beside the copy, for a person to read. */
function phplx(root: string, log: string, ...words: string[]) {
  const [node = '', ...launcher] = PHPLX;
  const { status, stdout, stderr } = run(
    root,
    node,
    ...launcher,
    ...words,
    '--no-cache',
    '--debug',
  );
  writeFileSync(`${root}.${log}.txt`, `${stdout}\n${stderr}`);
  const hasCrashed = !/^Checked /m.test(stderr) || /^\s+at .*:\d+/m.test(stderr);
  const hasFault = hasCrashed || (status === 2 && /fault of phplx/.test(stderr));
  return {
    files: Number(/^Checked (\d+) file/m.exec(stderr)?.[1] ?? 0),
    fixes: Number(/^Made (\d+) fix/m.exec(stderr)?.[1] ?? 0),
    left: Number(/^Checked .*: (\d+) findings? left/m.exec(stderr)?.[1] ?? 0),
    faults: hasFault ? [`phplx had a fault: see ${root}.${log}.txt`] : [],
  };
}

function lost(label: string, before: string[], after: string[]): string[] {
  const kept = new Set(after);
  return before.filter((entry) => !kept.has(entry)).map((entry) => `${label}: ${entry}`);
}

function countLines(root: string, paths: string[]): number {
  const counts = paths
    .map((path) => join(root, path))
    .filter(existsSync)
    .map((path) => readFileSync(path, 'latin1').split('\n').length - 1);
  return counts.reduce((sum, count) => sum + count, 0);
}

function judge(folder: string): string[] {
  const root = makeCopy(folder);
  const paths = phpFiles(root, 'ls-files');
  const lines = countLines(root, paths);
  const classes = classesThatLoad(php, root);
  const tests = test ? testOutcomes(test, root) : [];
  const check = phplx(root, 'default', 'check');
  const first = phplx(root, 'first', ...fix);
  writeFileSync(`${root}.patch`, git(root, 'diff'));
  const changed = phpFiles(root, 'diff', '--name-only');
  const second = phplx(root, 'second', ...fix);
  const compiled = filesThatCompile(php, root, changed);
  const refused = changed.filter((path) => !compiled.includes(path));
  const faults = [
    ...[check, first, second].flatMap(({ faults }) => faults),
    ...(second.fixes > 0 ? [`a second run made ${second.fixes} fixes`] : []),
    ...(test && tests.length === 0 ? ['the test command ran no test'] : []),
    ...lost('no longer compiles', filesThatCompile(php, resolve(folder), refused), compiled),
    ...lost('no longer loads', classes, classesThatLoad(php, root)),
    ...lost('was', tests, test ? testOutcomes(test, root) : []),
  ];
  const figures = [
    `${lines} lines in ${paths.length} files`,
    `${first.files} files checked`,
    `${first.fixes} fixes in ${changed.length} files`,
    `${first.left} findings left`,
    `${classes.length} classes load`,
    `${tests.filter((outcome) => outcome.startsWith('passed')).length} of ${tests.length} tests pass`,
    `${faults.length} faults`,
  ];
  console.log([`${basename(root)}: ${figures.join(', ')}`, ...faults].join('\n  '));
  return faults;
}

process.exitCode = folders.flatMap(judge).length > 0 ? 1 : 0;
