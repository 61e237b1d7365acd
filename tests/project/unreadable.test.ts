import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

// Nothing is closed to root.
test.skipIf(!process.getuid?.()).each([true, false])(
  'a folder that may not be read is named (in git: %s)',
  (isInGit) => {
    const { root } = projectWith({ 'app/a.php': '<?php', 'app/closed/b.php': '<?php' });
    if (isInGit) execFileSync('git', ['init', '-q'], { cwd: root });
    chmodSync(join(root, 'app/closed'), 0);
    const { status, stderr } = runPhplx(join(root, 'app'), ['check']);
    chmodSync(join(root, 'app/closed'), 0o700);
    expect(stderr).toMatch(/^closed\/ cannot be read/m);
    expect(status).toBe(0);
  },
);
