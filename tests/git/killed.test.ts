import { cpSync, readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectWith } from '../cli/run-phplx.ts';
import { child, fixed, TestRepository } from './test-repository.ts';

const KILL_SWITCH = new URL('kill-switch.js', import.meta.url).href;
const STAGED = child();
const WORKING = `${STAGED}// unstaged\n`;

test.each([
  { flags: [], staged: STAGED, committed: STAGED, status: ' M Child.php\n' },
  { flags: ['Child.php'], staged: WORKING, committed: WORKING, status: '' },
])('nothing is lost wherever the hook of a commit with $flags is killed', (scene) => {
  const repository = TestRepository.withHook();
  repository.stage('Child.php', scene.staged);
  repository.write('Child.php', WORKING);
  const [backup, temporary] = [projectWith({}).root, projectWith({}).root];
  cpSync(repository.root, backup, { recursive: true });
  const states = new Set<string>();
  const retried = new Set<string>();
  for (let step = 1; ; step++) {
    const env = { NODE_OPTIONS: `--import=${KILL_SWITCH}`, KILL_AT: `${step}`, TMPDIR: temporary };
    const isKilled = repository.attempt(['commit', '-qm', 'x', ...scene.flags], env).status !== 0;
    const [staged, working] = [repository.staged('Child.php'), repository.read('Child.php')];
    expect([scene.staged, fixed(scene.staged)]).toContain(staged);
    expect([WORKING, fixed(WORKING)]).toContain(working);
    states.add(`${staged !== scene.staged} ${working !== WORKING}`);
    // A second commit must finish the work. Once is enough for each state that a kill leaves.
    const leftovers = repository.status().replace(/\.phplx-.*/g, 'scratch');
    const state = [staged, working, leftovers, readdirSync(repository.path('.git'))].join();
    if (!isKilled || !retried.has(state)) {
      retried.add(state);
      if (isKilled) expect(repository.commit(...scene.flags).status).toBe(0);
      expect(repository.committed('Child.php')).toBe(fixed(scene.committed));
      expect(repository.read('Child.php')).toBe(fixed(WORKING));
      expect(repository.status()).toBe(scene.status);
    }
    if (!isKilled) break;
    rmSync(repository.root, { recursive: true });
    cpSync(backup, repository.root, { recursive: true });
  }
  // It was killed before, between and after the two writes, and the index never went first.
  expect([...states]).toEqual(['false false', 'false true', 'true true']);
});
