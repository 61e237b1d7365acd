import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { TestRepository } from '../git/test-repository.ts';
import { CHILD, counter, installed, PHP_83, reported } from './samples.ts';

const JSON_83 = JSON.stringify(PHP_83);

describe('configuration', () => {
  const files = {
    'api/composer.json': PHP_83,
    'api/src/A.php': counter('A'),
    'api/src/B.php': counter('B'),
  };

  it('is the nearest one, wherever the run starts', () => {
    const { root } = projectWith({
      ...files,
      'phplx.json': { rules: { attributes: false } },
      'api/phplx.json': { exclude: ['src/B.php'] },
    });
    expect(reported(root)).toEqual(['api/src/A.php']);
    expect(reported(root, ['api'])).toEqual(['api/src/A.php']);
    expect(reported(join(root, 'api'))).toEqual(['src/A.php']);
  });

  it('of the monorepo holds in a package that has none', () => {
    const { root } = projectWith({ ...files, 'phplx.json': { exclude: ['*/src/B.php'] } });
    expect(reported(join(root, 'api'))).toEqual(['src/A.php']);
  });

  it('extends another, whose paths stay relative to that one', () => {
    const { root } = projectWith({
      ...files,
      'api/src/C.php': counter('C'),
      'phplx.json': { exclude: ['api/src/A.php'] },
      'api/phplx.json': { extends: '../phplx.json', exclude: ['src/B.php'] },
    });
    expect(reported(root)).toEqual(['api/src/C.php']);
    expect(reported(join(root, 'api'))).toEqual(['src/C.php']);
  });

  it.each([
    [{ 'phplx.json': { extends: 'a.json' } }, '"extends" names a.json, which does not exist'],
    [
      { 'phplx.json': { extends: 'a.json' }, 'a.json': { extends: 'phplx.json' } },
      'a.json: "extends" leads in a circle',
    ],
  ])('names a base that cannot be read', (given, message) => {
    expect(runPhplx(projectWith(given).root, ['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it('is not read in a folder that the outer one excludes', () => {
    const { root } = projectWith({
      ...files,
      'phplx.json': { exclude: ['api'] },
      'api/phplx.json': '{ broken',
    });
    expect(reported(root)).toEqual([]);
  });
});

it('gives each package its own vendor folder and its own classes', () => {
  const { root } = projectWith({
    'new/composer.json': PHP_83,
    'new/Child.php': CHILD,
    ...installed('new/vendor'),
    'old/composer.json': PHP_83,
    'old/Child.php': CHILD,
    ...installed('old/vendor', ''),
  });
  expect(reported(root)).toEqual(['new/Child.php']);
});

it('knows the uses in a package that requires this one', () => {
  const { root } = projectWith({
    'lib/composer.json': { name: 'acme/lib', ...PHP_83 },
    'lib/phplx.json': {},
    'lib/Tool.php':
      '<?php final class Tool { public function used() {} public function unused() {} }',
    'app/composer.json': { require: { 'acme/lib': '*' } },
    'app/phplx.json': {},
    'app/index.php': '<?php (new Tool())->used();',
  });
  const { stdout } = runPhplx(root, ['dead-code']);
  expect(stdout).toContain('Tool::unused()');
  expect(stdout).not.toContain('Tool::used()');
});

it("types PHP's own functions by the version of each package", () => {
  const test = (name: string) =>
    `<?php final class ${name} extends PHPUnit\\Framework\\TestCase { public function testIt() { $this->assertEquals('', substr('a', 5)); } }`;
  const phpunit = { 'require-dev': { 'phpunit/phpunit': '^9' } };
  const { root } = projectWith({
    'composer.json': { ...PHP_83, ...phpunit },
    'ATest.php': test('ATest'),
    'old/composer.json': { require: { php: '^7.4' }, ...phpunit },
    'old/BTest.php': test('BTest'),
  });
  const { changes } = JSON.parse(runPhplx(root, ['fix', '--dry-run', '--format=json']).stdout);
  expect(changes.map(({ file }) => file)).toEqual(['ATest.php']);
});

describe('baselines', () => {
  const files = {
    'composer.json': PHP_83,
    'A.php': counter('A'),
    'api/composer.json': PHP_83,
    'api/B.php': counter('B'),
  };

  it('are written beside each configuration, and hold from either folder', () => {
    const project = projectWith({ ...files, 'api/phplx.json': {} });
    runPhplx(project.root, ['baseline']);
    const filesIn = (path: string) =>
      JSON.parse(project.read(path)).findings.map(({ file }) => file);
    expect([filesIn('phplx-baseline.json'), filesIn('api/phplx-baseline.json')]).toEqual([
      ['A.php'],
      ['B.php'],
    ]);
    expect([reported(project.root), reported(join(project.root, 'api'))]).toEqual([[], []]);
  });

  it('of the monorepo hold in a package that has none', () => {
    const project = projectWith(files);
    runPhplx(project.root, ['baseline']);
    project.write('api/phplx.json', '{}');
    expect([reported(project.root), reported(join(project.root, 'api'))]).toEqual([[], []]);
  });
});

it("fixes a commit by each package's configuration, from one hook", () => {
  const repository = TestRepository.withHook({
    'api/composer.json': JSON_83,
    'api/phplx.json': '{"exclude":["B.php"]}',
  });
  for (const name of ['A', 'B']) repository.stage(`api/${name}.php`, counter(name));
  expect(repository.commit()).toMatchObject({
    status: 0,
    stderr: 'phplx fixed api/A.php (attributes/missing-override)\n',
  });
  expect(repository.committed('api/B.php')).toBe(counter('B'));
});

describe.each(['', 'api', 'api/src'])('in the folder "%s"', (folder) => {
  it('prints paths that work there, and a patch that applies there', () => {
    const repository = new TestRepository({
      'api/composer.json': JSON_83,
      'api/src/A.php': counter(),
    });
    const shown = 'api/src/A.php'.slice((folder && folder.length + 1) || 0);
    expect(repository.phplxIn(folder, 'check').stdout.startsWith(`${shown}:5:`)).toBe(true);
    repository.write('fix.patch', repository.phplxIn(folder, 'fix', '--dry-run').stdout);
    repository.git('-C', folder, 'apply', repository.path('fix.patch'));
    expect(repository.read('api/src/A.php')).toContain('#[\\Override]');
  });
});

it('says where to apply a patch that reaches outside the current folder', () => {
  const repository = new TestRepository({
    'composer.json': JSON_83,
    'src/A.php': counter(),
    'docs/a.md': '',
  });
  expect(repository.phplxIn('docs', 'fix', '--dry-run').stderr).toContain('so apply it in ..');
});
