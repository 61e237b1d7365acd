import { expect, test } from 'vitest';
import { fix, SAFE_FIXES } from '../../src/engine/index.ts';
import { requirePhp } from '../../src/testing/php.ts';
import { projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';
import { loadEach } from './load-each.ts';
import { randomHierarchies } from './random-hierarchy.ts';

// For a longer search, set these.
const SEED = Number(process.env.HIERARCHY_SEED ?? 1);
const COUNT = Number(process.env.HIERARCHY_COUNT ?? 600);
const MARK = '#[\\Override]';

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
  const those = async (codes: string[], doLoad: boolean) => {
    const verdicts = await loadEach(php, codes);
    return codes.filter((_, index) => verdicts[index] === doLoad);
  };
  const hierarchies = randomHierarchies(SEED, COUNT).map(
    (hierarchy, index) => `<?php namespace Program${index};\n${hierarchy}`,
  );
  const valid = await those(hierarchies, true);
  const programs = Object.fromEntries(valid.map((code, index) => [`${index}.php`, code]));
  const project = projectIn(sandboxOf(programs), { phpVersion: 803 });
  const session = await openSession(project, { only: ['attributes/missing-override'] });
  const { changes, skipped } = await fix(session, { accepts: SAFE_FIXES });
  expect(skipped).toEqual([]);
  expect(changes.length).toBeGreaterThan(COUNT / 10);

  const fixed = new Map(changes.map(({ file, diff }) => [file, diff.after]));
  const results = Object.entries(programs).map(([path, before]) => fixed.get(path) ?? before);
  const fatal = await those([...fixed.values()], false);
  const missing = await those(results.flatMap(withOneMoreMark), true);
  const wrong = [
    ...fatal.map((code) => `fatal: ${code}`),
    ...missing.map((code) => `missing: ${code}`),
  ];
  expect(wrong.sort((first, second) => first.length - second.length)).toEqual([]);
});

test('the judge tells a mark that PHP accepts from one that it rejects', async () => {
  const marked = (name: string) =>
    `<?php class A { function a() {} } class B extends A { ${MARK} function ${name}() {} }`;
  expect(await loadEach(await requirePhp(), ['a', 'b', 'a'].map(marked))).toEqual([
    true,
    false,
    true,
  ]);
});
