import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { BASE, child, fixed, TestRepository } from '../git/test-repository.ts';
import { counter, PHP_83, reported } from './samples.ts';

it('lists the files that fix changed', () => {
  const { root } = projectWith({ 'composer.json': PHP_83, 'src/A.php': counter() });
  expect(runPhplx(root, ['fix']).stderr).toContain('\nChanged src/A.php\n');
});

it('says on a quiet run what else is on offer, and only what applies', () => {
  const project = projectWith({
    'composer.json': { require: { php: '^8.1' } },
    'A.php': '<?php class A {}',
  });
  expect(runPhplx(project.root, ['check']).stderr).toBe('Checked 1 file: nothing to do.\n');
  project.write('B.php', `${counter()}/** @ORM\\Entity */\nclass B {}`);
  const { status, stderr } = runPhplx(project.root, ['check']);
  expect(status).toBe(0);
  expect(stderr).toMatch(/--php-version 8\.3\n.*phplx migrate --list\n/);
});

it.each([
  [{ exclude: 'src' }, 'Write it like this: "exclude": ["…"]'],
  [{ overrides: [{ paths: ['a'] }] }, '"rules": { "…": true }'],
  [{ excludePaths: [] }, 'Did you mean "exclude"?'],
  [{ namespaces: [] }, 'It goes under "tests".'],
  [{ 'phpdoc/redundant-tag': false }, 'A rule goes under "rules"'],
])('shows the right shape for %j', (config, advice) => {
  expect(runPhplx(projectWith({ 'phplx.json': config }).root, ['check']).stderr).toContain(advice);
});

it("imports PHPStan's baseline, and keeps a new finding in the same file visible", () => {
  const project = projectWith({
    'composer.json': PHP_83,
    'A.php':
      '<?php class A { #[DaveLiddament\\PhpLanguageExtensions\\Friend(B::class)] static function old() {}\n#[DaveLiddament\\PhpLanguageExtensions\\Friend(B::class)] static function fresh() {} } class B {}',
    'C.php': '<?php class C { function go() { A::fresh(); A::old(); } }',
    'phpstan-baseline.neon':
      "parameters:\n\tignoreErrors:\n\t\t-\n\t\t\tmessage: '#^A\\:\\:old cannot be called from C$#'\n\t\t\tidentifier: phpExtensionLibrary.friend\n\t\t\tcount: 1\n\t\t\tpath: C.php\n",
  });
  expect(runPhplx(project.root, ['baseline', '--from-phpstan']).stderr).toContain('1 added');
  const { findings } = JSON.parse(runPhplx(project.root, ['check', '--format=json']).stdout);
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('fresh')]);
});

it('doubles the braces in the rule descriptions of SARIF', () => {
  const { root } = projectWith({ 'a.php': '<?php' });
  const { runs } = JSON.parse(
    runPhplx(root, ['check', '--only=phpdoc/lone-inherit-doc', '--format=sarif']).stdout,
  );
  expect(runs[0].tool.driver.rules[0].shortDescription.text).toContain('{{@inheritDoc}}');
});

it('believes no cache that another machine wrote', () => {
  // The plug-in's finding depends on something that the cache cannot see, so a believed cache shows.
  const plugin =
    "import { defineRule } from 'phplx'; export default defineRule({ id: 'a/b', summary: 's', explanation: 'e', check: ({ report }) => ({ program(node) { if (process.env.FIND) report(node, 'Found.'); } }) });";
  const { root } = projectWith({
    'phplx.json': { plugins: ['./rule.js'] },
    'rule.js': plugin,
    'a.php': '<?php',
  });
  const [here, there] = [projectWith({}).root, projectWith({}).root];
  expect(reported(root, [], { XDG_CACHE_HOME: there })).toEqual([]);
  cpSync(join(root, '.phplx-cache'), join(there, 'kept'), { recursive: true });
  expect(reported(root, [], { XDG_CACHE_HOME: here, FIND: '1' })).toEqual(['a.php']);
  rmSync(join(root, '.phplx-cache'), { recursive: true });
  cpSync(join(there, 'kept'), join(root, '.phplx-cache'), { recursive: true });
  expect(reported(root, [], { XDG_CACHE_HOME: there, FIND: '1' })).toEqual([]);
});

describe('the hook', () => {
  it('is silent when it has nothing to do', () => {
    const repository = TestRepository.withHook();
    repository.stage('Child.php', fixed(child()));
    expect(repository.commit()).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  it('says that it blocks the commit, and how to go on', () => {
    const repository = TestRepository.withHook();
    repository.stage('Broken.php', '<?php class {');
    expect(repository.commit().stderr).toMatch(/phplx blocked this commit.*--no-verify/);
  });

  it('keeps a fix out of a working copy that it would break', () => {
    const repository = TestRepository.withHook();
    repository.stage('Child.php', child());
    repository.write('Base.php', BASE.replace('run', 'start'));
    expect(repository.commit().stderr).toContain('Child.php is fixed in the commit only');
    expect([repository.committed('Child.php'), repository.read('Child.php')]).toEqual([
      fixed(child()),
      child(),
    ]);
  });
});
