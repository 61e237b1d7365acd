import { describe, expect, it } from 'vitest';
import { PHPLX, projectWith, runPhplx } from '../cli/run-phplx.ts';
import { COMPOSER, TestRepository } from '../git/test-repository.ts';
import { CHILD, counter, installed, PHP_83, reported } from './samples.ts';

describe.each(['', 'api/'])('a submodule of a project in "%s"', (folder) => {
  it('is read, and never written', () => {
    const library = new TestRepository({
      'Base.php': '<?php namespace Lib; class Base { public function run() {} }',
      'Counter.php': counter(),
    });
    library.commitUnchecked();
    const repository = new TestRepository({
      [`${folder}composer.json`]: COMPOSER,
      [`${folder}Child.php`]: CHILD,
    });
    repository.git(
      '-c',
      'protocol.file.allow=always',
      'submodule',
      'add',
      '-q',
      library.root,
      `${folder}lib`,
    );
    expect(repository.phplxIn(folder, 'fix', 'lib').stderr).toContain('lib is in a submodule');
    expect(repository.phplxIn(folder, 'fix').status).toBe(0);
    expect(repository.read(`${folder}Child.php`)).toContain('#[\\Override]');
    expect(repository.read(`${folder}lib/Counter.php`)).toBe(counter());
  });
});

it('leaves alone what Composer installed outside vendor/, unless that is its own source', () => {
  const packages = [
    { name: 'acme/shop', 'install-path': '../../plugins/shop' },
    { name: 'acme/core', 'install-path': '../../core', dist: { type: 'path', url: 'core' } },
  ];
  const { root } = projectWith({
    'composer.json': PHP_83,
    'vendor/composer/installed.json': { packages },
    'plugins/shop/A.php': counter('A'),
    'core/B.php': counter('B'),
  });
  expect(reported(root)).toEqual(['core/B.php']);
});

it.each([
  ['COMPOSER_VENDOR_DIR', 'composer.json', undefined, () => ({ COMPOSER_VENDOR_DIR: 'libs' })],
  ['a variable', 'composer.json', '$DEPS/libs', (root) => ({ DEPS: root })],
  ['the home folder', 'composer.json', '~/libs', (root) => ({ HOME: root })],
  ["Composer's home", 'composer.json', '{$home}/libs', (root) => ({ COMPOSER_HOME: root })],
  ['COMPOSER', 'ci.json', 'libs', () => ({ COMPOSER: 'ci.json' })],
])('finds the vendor folder through %s', (_way, manifest, setting, envFor) => {
  const { root } = projectWith({
    [manifest]: { ...PHP_83, config: { 'vendor-dir': setting } },
    'Child.php': CHILD,
    'libs/Counter.php': counter(),
    ...installed('libs'),
  });
  expect(reported(root, [], envFor(root))).toEqual(['Child.php']);
});

it("follows a wildcard in autoload-dev's class map", () => {
  const helper = (name: string) => `<?php class ${name} { function go(A $a) { $a->seed(); } }`;
  const { root } = projectWith({
    'composer.json': { ...PHP_83, 'autoload-dev': { classmap: ['modules/*/tests/'] } },
    'A.php':
      '<?php class A { #[DaveLiddament\\PhpLanguageExtensions\\TestTag] function seed() {} }',
    'modules/shop/tests/Helper.php': helper('Helper'),
    'modules/shop/src/Other.php': helper('Other'),
  });
  expect(reported(root)).toEqual(['modules/shop/src/Other.php']);
});

describe('a sparse checkout', () => {
  function sparse() {
    const repository = new TestRepository({
      'composer.json': COMPOSER,
      'src/Exports.php':
        '<?php trait Exports { private function rows() {} } final class A { use Exports; }',
      'admin/index.php':
        '<?php final class Page { use Exports; function show() { $this->rows(); } } (new Page())->show();',
      'admin/Counter.php': counter(),
    });
    repository.commitUnchecked();
    repository.git('sparse-checkout', 'set', 'src');
    return repository;
  }

  it('knows the uses in files that are left out, and writes none of those', () => {
    const repository = sparse();
    expect(repository.phplx('fix', '--only=dead-code,attributes').status).toBe(0);
    expect(repository.status()).toBe('');
  });

  it('calls a removal unsafe where git lacks those files too', () => {
    const repository = sparse();
    repository.git('config', 'remote.origin.promisor', 'true');
    const { stdout, stderr } = repository.phplx('fix', '--only=dead-code');
    expect(stdout).toContain('Hazard missing-code');
    expect(stderr).toContain('not checked out');
    expect(repository.status()).toBe('');
  });
});

it("keeps the top's .gitignore under the GIT_DIR of a worktree's hook", () => {
  const repository = new TestRepository({
    '.gitignore': '/api/var/\n',
    'api/composer.json': COMPOSER,
    'api/a.php': '<?php',
  });
  repository.commitUnchecked();
  repository.write(
    '.git/hooks/pre-commit',
    `#!/bin/sh\ncd api && "${process.execPath}" "${PHPLX}" check\n`,
    0o755,
  );
  repository.git('worktree', 'add', '-q', 'linked');
  repository.write('linked/api/var/Proxy.php', counter());
  expect(repository.attempt(['-C', 'linked', 'commit', '--allow-empty', '-m', 'x']).status).toBe(0);
});

it('passes over Blade that is no valid PHP, and takes .PHP for PHP', () => {
  const { root } = projectWith({
    'composer.json': PHP_83,
    'a.blade.php': '<?php if ($a): ?> hi @endif',
    'Up.PHP': counter(),
  });
  expect(runPhplx(root, ['check']).status).toBe(1);
  expect(reported(root)).toEqual(['Up.PHP']);
});
