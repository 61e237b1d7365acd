import { expect, test } from 'vitest';
import { fix, openSession, SAFE_FIXES } from '../../src/engine/run.ts';
import { type Php, requirePhp } from '../../src/testing/php.ts';
import { projectIn, sandboxOf } from '../project/sandboxes.ts';
import { randomHierarchies } from './random-hierarchy.ts';

// For a longer search, set these.
const SEED = Number(process.env.HIERARCHY_SEED ?? 1);
const COUNT = Number(process.env.HIERARCHY_COUNT ?? 600);
const MARK = '#[\\Override]';

async function loads(php: Php, code: string): Promise<boolean> {
  return (await php.run(new Map(), () => `${code}\necho 'loaded';`)).endsWith('loaded');
}

/** The program once for each unmarked method outside a trait, with that one marked. */
function withOneMoreMark(code: string): string[] {
  const lines = code.split('\n');
  let isInTrait = false;
  return lines.flatMap((line, index) => {
    if (line.endsWith('{')) isInTrait = line.startsWith('trait');
    const isMethod = /function \w+\(\)(?:;| \{\})$/.test(line);
    if (!isMethod || isInTrait || lines[index - 1] === MARK) return [];
    return lines.with(index, `${MARK} /* missing? */ ${line}`).join('\n');
  });
}

test('#[\\Override] is added exactly where PHP accepts it, in random hierarchies', async () => {
  const php = await requirePhp();
  const programs: Record<string, string> = {};
  for (const [index, hierarchy] of randomHierarchies(SEED, COUNT).entries()) {
    const code = `<?php namespace Program${index};\n${hierarchy}`;
    if (await loads(php, code)) programs[`${index}.php`] = code;
  }
  const project = projectIn(sandboxOf(programs), { phpVersion: 803 });
  const session = await openSession(project, { only: ['attributes/missing-override'] });
  const { changes, skipped } = await fix(session, { accepts: SAFE_FIXES });
  expect(skipped).toEqual([]);
  expect(changes.length).toBeGreaterThan(COUNT / 10);

  const wrong: string[] = [];
  for (const [path, before] of Object.entries(programs)) {
    const after = changes.find(({ file }) => file === path)?.diff.after ?? before;
    if (after !== before && !(await loads(php, after))) wrong.push(`fatal: ${after}`);
    for (const variant of withOneMoreMark(after)) {
      if (await loads(php, variant)) wrong.push(`missing: ${variant}`);
    }
  }
  expect(wrong.sort((first, second) => first.length - second.length)).toEqual([]);
});
