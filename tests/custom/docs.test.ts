/** Runs the code of the tutorial and of the API's page, as it stands there. */
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import * as api from '../../src/api/index.ts';
import type { Sandbox } from '../../src/testing/sandbox.ts';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

const tutorial = readFileSync('docs/custom-rules.md', 'utf8');
const reference = readFileSync('docs/api.md', 'utf8');
/** A block of code, with the path that stands above it if it is a file. */
const BLOCK = /(?:^`(\S+)`\n\n)?^```(\w+)\n(.*?)^```/gms;
const blocksOf = (page: string) =>
  [...page.matchAll(BLOCK)].map(([, path, language, code = '']) => ({ path, language, code }));
const sampleOf = (page: string) =>
  blocksOf(page).findLast(({ language }) => language === 'ts')?.code ?? '';
const FILES = Object.fromEntries(
  blocksOf(tutorial).flatMap(({ path, code }) => (path ? [[path, code]] : [])),
);
const USER = FILES['phplx/fixtures/local/change-password/_project/User.php.inc'] ?? '';

function runNode(cwd: string, ...words: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** As npm would, but with the build of this checkout. */
function install({ root }: Sandbox): string {
  const folder = join(root, 'node_modules/phplx');
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(folder, name), { recursive: true });
  for (const name of ['data', 'node_modules']) symlinkSync(resolve(name), join(folder, name));
  for (const name of ['vitest', '@types'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));
  return folder;
}

test('the tutorial builds its rule', () => {
  const project = projectWith({
    'User.php': USER,
    'reset.php': '<?php function reset_it(App\\User $user) { $user->setPassword("a"); }',
  });
  for (const { path, language, code } of blocksOf(tutorial)) {
    if (path?.endsWith('.ts')) expect(runPhplx(project.root, ['test', '--no-php']).status).toBe(1);
    if (path) project.write(path, code);
    for (const line of language === 'sh' ? code.trim().split('\n') : [])
      expect(runPhplx(project.root, line.split(' ').slice(1)), line).toMatchObject({ status: 0 });
  }
  expect(project.read('reset.php')).toContain('$user->changePassword("a");');
  expect(project.read('User.php')).toBe(USER);
});

test("the API's pack gives types to the tutorial's rule, as claims", () => {
  const { root } = projectWith({
    ...FILES,
    'acme.ts': sampleOf(reference),
    'composer.json': { require: { 'acme/framework': '*' } },
    'phplx.json': { plugins: ['acme.ts', 'phplx/local/change-password.ts'] },
    'User.php': USER,
    'reset.php': '<?php service("user")->setPassword("a"); service("zip")->setPassword("a");',
  });
  const { findings } = JSON.parse(runPhplx(root, ['check', '--format', 'json']).stdout);
  expect(findings).toMatchObject([{ rule: 'local/change-password', column: 24, fix: 'unsafe' }]);
});

test('the samples run in vitest, and compile against the declarations of the package', () => {
  const project = projectWith({
    'package.json': { type: 'module' },
    'acme.ts': sampleOf(reference),
    'rules.test.ts': sampleOf(tutorial),
    'wrong.ts': `import { defineRule } from 'phplx';
      // @ts-expect-error: the declarations know the kinds of node.
      defineRule({ id: '', summary: '', explanation: '', check: () => ({ methodcall() {} }) });`,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'nodenext',
        allowImportingTsExtensions: true,
      },
    },
    ...FILES,
  });
  const { root } = project;
  const folder = install(project);
  const tested = runNode(root, resolve('node_modules/vitest/vitest.mjs'), 'run', '--no-color');
  expect(tested.output).toMatch(/Tests +3 passed \(3\)/);

  runPhplx(root, ['new', 'scaffolded']);
  const success = { status: 0, output: '' };
  expect(runNode('.', 'scripts/build-types.js', join(folder, 'dist/types'))).toEqual(success);
  expect(runNode(root, resolve('node_modules/typescript/bin/tsc'))).toEqual(success);
});

test("the API's page names each export", () => {
  const lists = [
    ...readFileSync('src/api/index.ts', 'utf8').matchAll(/export (?:type )?\{(.+?)\}/gs),
  ];
  const listed = lists.flatMap(([, names = '']) => names.match(/\b(?!type\b)\w+/g) ?? []);
  expect(listed).toContain('RuleContext');
  const missing = [...listed, ...Object.keys(api), ...Object.keys(api.option)].filter(
    (name) => !new RegExp(`\`${name}\\b`).test(reference),
  );
  expect(missing).toEqual([]);
});

test("the API's migration turns an annotation into an attribute", () => {
  const [, code] = /```ts\n(import \{ type AnnotationNode[\s\S]*?)```/.exec(reference) ?? [];
  const project = projectWith({
    'phplx.json': { phpVersion: '8.3', plugins: ['./slow.ts'] },
    'slow.ts': code,
    'a.php': '<?php\n\nclass A\n{\n    /** @\\Acme\\Slow */\n    public function run() {}\n}\n',
  });
  runPhplx(project.root, ['migrate', '--only', 'acme/slow']);
  expect(project.read('a.php')).toContain('#[Slow]\n    public function run');
});
