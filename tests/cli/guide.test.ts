/** Follows docs/guide.md as a reader would. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TestRepository } from '../git/test-repository.ts';
import { PHPLX } from './run-phplx.ts';

const guide = readFileSync('docs/guide.md', 'utf8');
const blocksIn = (text: string, language: string) =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\\n([^\`]*)\`\`\``, 'g'))].map(([, code]) => code);

it('each command of the guide does what the guide says', () => {
  const repository = new TestRepository({
    'composer.json': blocksIn(guide, 'json')[0],
    'tests/CartTest.php': blocksIn(guide, 'php')[0],
  });
  const steps = guide.split('\n## ').slice(1);
  expect(steps).toHaveLength(4);
  for (const step of steps) {
    for (const line of blocksIn(step, 'sh').join('').trim().split('\n')) {
      const { status, stderr } = spawnSync(
        'sh',
        ['-c', `phplx() { "${process.execPath}" "${PHPLX}" "$@"; }; ${line}`],
        {
          cwd: repository.root,
          encoding: 'utf8',
          env: { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null' },
        },
      );
      expect(status, `${line}\n${stderr}`).toBe(line.includes('exits with 1') ? 1 : 0);
    }
    for (const [, promised] of step.matchAll(/is now `(.*?)`/g))
      expect(repository.read('tests/CartTest.php')).toContain(promised);
  }
  expect(repository.read('.git/hooks/pre-commit')).toContain('phplx');
});
