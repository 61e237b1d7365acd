/** What a run knows stays true while its fixes change files. */
import { expect, test } from 'vitest';
import { type Collector, defineRule } from '../../src/analysis/rule.ts';
import { editOf, safe } from '../../src/editing/fix.ts';
import { defineTransform } from '../../src/editing/transform.ts';
import { check, fix, SAFE_FIXES } from '../../src/engine/index.ts';
import type { Range } from '../../src/syntax/nodes.ts';
import { SourceText } from '../../src/syntax/source-text.ts';
import { projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';
import { fixWith, rename } from './toy-pack.ts';

const ONLY_OVERRIDE = { only: ['attributes/missing-override'] };

test('a project rule sees what a collector finds after other fixes, also outside the paths', async () => {
  const calls: Collector<string[]> = {
    id: 'calls',
    collect: ({ file }) => file.nodesOf('call').map(({ callee }) => file.textOf(callee)),
  };
  const unusedEntry = defineRule<{ list: SourceText; entry: Range }>({
    id: 'toy/unused-entry',
    summary: '',
    explanation: '',
    checkProject({ collect, sources, report }) {
      const called = [...collect(calls).values()].flat();
      const list = sources.text('list.txt') as SourceText;
      for (const { 0: line, index } of list.text.matchAll(/.+\n/g)) {
        const entry = { start: index, end: index + line.length };
        if (!called.includes(line.trim())) report(list, entry, line, { list, entry });
      }
    },
  });
  const removeEntry = defineTransform(unusedEntry, {
    explanation: '',
    fix: ({ list, entry }) => safe(editOf(list, entry)),
  });
  const { texts } = await fixWith(
    [removeEntry, rename('a', 'b')],
    { 'f.php': '<?php a();', 'g.php': '<?php c(); ', 'list.txt': 'a\nc\nd\n' },
    { paths: ['f.php', 'list.txt'] },
  );
  expect(texts).toEqual({ 'f.php': '<?php b();', 'list.txt': 'c\n' });
});

test.each([
  ['a grandparent gains the method', '<?php class A {}', '<?php class A { function m() {} }'],
  ['an unknown class appears', '<?php', '<?php class A { function m() {} }'],
  [
    'a cycle is broken',
    '<?php class A extends B { function m() {} }',
    '<?php class A { function m() {} }',
  ],
])('an untouched file is checked again when %s', async (_, before, after) => {
  const sandbox = sandboxOf({
    'a.php': before,
    'b.php': '<?php class B extends A {}',
    'c.php': '<?php class C extends B { function m() {} }',
  });
  const session = await openSession(projectIn(sandbox), ONLY_OVERRIDE);
  const reportedFiles = () => check(session).findings.map(({ file }) => file);
  expect(reportedFiles()).toEqual([]);
  session.workspace.update([new SourceText('a.php', after)]);
  expect(reportedFiles()).toEqual(['c.php']);
  session.workspace.update([new SourceText('a.php', before)]);
  expect(reportedFiles()).toEqual([]);
});

test('where a file may run on PHP 7, an attribute ends its line', async () => {
  const sandbox = sandboxOf({
    'tools/composer.json': { require: { php: '^8.3' } },
    'f.php': '<?php class A implements Countable { function count(): int {} }',
  });
  const session = await openSession(projectIn(sandbox), ONLY_OVERRIDE);
  const { changes } = await fix(session, { accepts: SAFE_FIXES });
  expect(changes[0]?.diff.after).toContain('{ #[\\Override]\nfunction count()');
});
