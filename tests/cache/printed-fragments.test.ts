import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

test('a fragment that an earlier run printed needs no prettier', () => {
  const { root } = projectWith({
    'composer.json': { require: { php: '^8.3' } },
    'A.php': '<?php\nclass A implements Countable {\n  function count(): int { return 0; }\n}\n',
  });
  const preview = (...flags) => {
    const words = ['fix', '--dry-run', ...flags];
    const { stdout, stderr } = runPhplx(root, words, { env: { NODE_DEBUG: 'esm' } });
    return { patch: stdout, loadsPrettier: stderr.includes('plugin-php') };
  };
  const first = preview();
  expect(first).toEqual({
    patch: expect.stringContaining('+  #[\\Override]'),
    loadsPrettier: true,
  });
  expect(preview()).toEqual({ ...first, loadsPrettier: false });
  expect(preview('--no-cache')).toEqual(first);
});
