import { expect, test } from 'vitest';
import { check } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

class ClosedStore extends DiskStore {
  read(path) {
    if (path.endsWith('block.json')) throw Object.assign(new Error(), { code: 'EACCES' });
    return super.read(path);
  }
}

test('a file that a rule needs and may not read is named, also from the cache', async () => {
  const { root } = sandboxOf({ 'blockstudio/a/block.json': { name: 'a/b', blockstudio: true } });
  for (const _ of ['cold', 'warm']) {
    const project = new Project(root, new ClosedStore(root));
    const { skipped } = check(await openSession(project, { cache: true, only: ['blockstudio'] }));
    expect(skipped).toEqual([
      { path: 'blockstudio/a/block.json', reason: 'it cannot be read: permission denied' },
    ]);
  }
});
