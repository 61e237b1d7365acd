import { expect, test } from 'vitest';
import { requirePhp } from '../../src/testing/php.ts';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

const EXAMPLE = 'phplx/fixtures/acme/my-rule/example.php.inc';

test('what "new" writes passes "test" at once, and a wrong fixture fails it', async () => {
  const project = projectWith({
    'phplx.json': '{\n\t// Ours.\n\t"extensions": ["php", "inc"]\n}\n',
  });
  const run = (...words: string[]) => runPhplx(project.root, words);
  expect([run('new', 'first').status, run('new', 'acme/MyRule').status]).toEqual([0, 0]);
  expect(project.read('phplx.json')).toContain('\t// Ours.\n');
  expect(project.read('phplx.json')).toContain('\t\t"./phplx/acme/my-rule.ts"\n');
  expect(run('test')).toMatchObject({
    status: 0,
    stderr: `4 passed, 0 failed.\nResults are loaded in ${(await requirePhp()).name}.\n`,
  });
  // The fixtures are no code of the project, even where their ending is one of PHP's.
  expect(run('check').status).toBe(0);

  project.write(EXAMPLE, project.read(EXAMPLE).replace('->send()', '->other()'));
  const { status, stdout, stderr } = run('test', 'acme', '--no-php');
  expect(stdout).toMatch(/FAIL {2}acme\/my-rule\/example.*\+ {4}\$channel->send\(\);/s);
  expect(stderr).toBe('1 passed, 1 failed.\nThe results were not loaded in PHP.\n');
  expect(status).toBe(1);
});

test.each([
  [['new', '../up'], 'is no name for a rule'],
  [['new', 'phpunit/mine'], 'phplx has a pack "phpunit" of its own'],
  [['new', 'taken'], 'phplx/local/taken.ts exists already'],
  [['test'], 'there is no folder phplx/fixtures'],
])('%s is refused', (words, message) => {
  const project = projectWith({ 'phplx/local/taken.ts': 'mine' });
  const { status, stderr } = runPhplx(project.root, words);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
  expect(project.read('phplx/local/taken.ts')).toBe('mine');
});

test('"test" does not pass by running nothing', () => {
  const project = projectWith({ 'phplx/fixtures/misplaced.php.inc': '<?php\n' });
  expect(runPhplx(project.root, ['test', '--no-php']).stderr).toContain('there are no fixtures');
  project.write('phplx/fixtures/migrate/package/quiet.php.inc', '<?php\n');
  expect(runPhplx(project.root, ['test', 'typo', '--no-php']).stderr).toContain('holds "typo"');
});
