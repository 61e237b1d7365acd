/**
 * Agreement with the `// error:` marks in the test data of shipmonk/dead-code-detector.
 * Usage: tsx bench/dead-code/agreement.ts CHECKOUT VENDOR
 * VENDOR is an installed `vendor/` with as many of that project's `require-dev` as can be had.
 */
import { readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_PROVIDERS } from '#frameworks/usage-providers';
import { BUILT_IN_PACKS } from '#packs';
import { check, openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

const [checkout, vendor] = process.argv.slice(2);
if (!checkout || !vendor) throw new Error('Usage: agreement.ts CHECKOUT VENDOR');
const data = join(checkout, 'tests/Rule/data');
const read = (path: string) => readFileSync(join(data, path), 'latin1');

/** The provider and the excluder that the peer's test harness defines in code. */
const HARNESS = {
  reportEach: true,
  used: [
    { class: ['CustomProvider\\Methods*'] },
    { class: ['CustomProvider\\Constants*'], kind: 'constant' },
    { class: ['CustomProvider\\EnumCases*'], kind: 'enumCase' },
    { class: ['CustomProvider\\PropertyWrites*'], kind: 'property', access: 'write' },
  ],
  excluders: [{ name: 'mixedPrefix', members: [{ name: ['mixed*'] }] }],
  discountTests: true,
};

/** The files that the harness gives along with one, by their place in a project. */
function companionsOf(path: string): Record<string, string> {
  if (path.endsWith('-a.php')) return { 'b.php': path.replace('-a.php', '-b.php') };
  if (path.startsWith('excluders/tests'))
    return { 'dev/code.php': 'excluders/tests/tests/code.php' };
  if (path === 'providers/composer.php')
    return { 'inner/composer.json': 'providers/composer/composer.json' };
  if (path === 'providers/nette-container.php')
    return { 'services.neon': 'providers/nette/services.neon' };
  if (!path.startsWith('providers/symfony')) return {};
  return {
    'container.xml': 'providers/symfony/services.xml',
    'config/sftp.yaml': 'providers/symfony/config/sftp.yaml',
  };
}

/** A framework's providers are on for the files about it, as its package would have them. */
function optionsFor(path: string) {
  const topic = /^providers\/([a-z]+)/.exec(path)?.[1] ?? '';
  const related = {
    blade: ['laravel'],
    laravel: ['eloquent'],
    twig: ['symfony'],
    symfony: ['twig'],
    doctrine: ['symfony'],
    nette: ['nette-tester'],
  };
  const wanted = [topic, ...(related[topic as keyof typeof related] ?? [])];
  const providers = BUILT_IN_PROVIDERS.filter(({ packages }) => packages).map(({ name }) => [
    name,
    wanted.includes(name),
  ]);
  return {
    ...HARNESS,
    providers: Object.fromEntries(providers),
    discountUnknownTypes: path.endsWith('untracked.php'),
    symfonyContainer: topic === 'symfony' ? 'container.xml' : '',
  };
}

async function findingsIn(path: string) {
  const config = {
    phpVersion: '8.5',
    tests: { recognizeBy: ['autoload-dev'] },
    rules: { 'dead-code/unused-member': optionsFor(path) },
  };
  const sandbox = new Sandbox([
    ['code.php', read(path)],
    ['phplx.json', JSON.stringify(config)],
    ['composer.json', JSON.stringify({ 'autoload-dev': { classmap: ['dev'] } })],
    ...Object.entries(companionsOf(path)).map(([to, from]) => [to, read(from)] as const),
  ]);
  try {
    symlinkSync(realpathSync(vendor as string), join(sandbox.root, 'vendor'));
    const project = new Project(sandbox.root, new DiskStore(sandbox.root));
    const { findings, skipped } = check(
      await openSession(project, { packs: BUILT_IN_PACKS, only: ['dead-code'] }),
    );
    for (const { reason } of skipped) console.log(`skipped ${path}: ${reason}`);
    return findings.filter(({ file }) => file === 'code.php');
  } finally {
    sandbox.remove();
  }
}

/** A property that is "unused" is both never read and never written. */
function faultsIn(text: string): string[] {
  if (/\$\S+ is unused/.test(text)) return ['never read', 'never written'];
  return text.match(/never (?:read|written)/g) ?? ['unused'];
}

/** These folders test the peer's output, so dead members in them carry no marks. */
const UNMARKED =
  /^(?:debug|grouping|removing|partial-analysis)\/|error-identifiers|-outside\.php|^providers\/\w+\/|tests\/tests\//;

const totals = { marks: 0, found: 0, alive: 0 };
const paths = readdirSync(data, { recursive: true })
  .map(String)
  .filter((path) => path.endsWith('.php'));
for (const path of paths.sort()) {
  const lines = read(path).split('\n');
  if (UNMARKED.test(path) && !lines.some((line) => line.includes('// error:'))) continue;
  const findings = await findingsIn(path);
  for (const [index, line] of lines.entries()) {
    const mark = line.split('// error:').slice(1).join();
    const expected = mark ? faultsIn(mark) : [];
    const here = findings.filter((finding) => finding.line === index + 1);
    const got = here.flatMap(({ message }) => faultsIn(message));
    // An older wording calls a property "Unused", and says no more.
    const isVague = expected[0] === 'unused' && got.length > 0;
    const isFound = mark !== '' && (isVague || expected.every((fault) => got.includes(fault)));
    const isWrong =
      !UNMARKED.test(path) && !isVague && got.some((fault) => !expected.includes(fault));
    totals.marks += Number(mark !== '');
    totals.found += Number(isFound);
    totals.alive += Number(isWrong);
    if (mark && !isFound) console.log(`missed ${path}:${index + 1}${mark}`);
    if (isWrong) console.log(`ALIVE ${path}:${index + 1} ${here[0]?.message}`);
  }
}
const share = ((100 * totals.found) / totals.marks).toFixed(1);
console.log(
  `${totals.found} of ${totals.marks} marks found (${share}%); ${totals.alive} living members reported.`,
);
