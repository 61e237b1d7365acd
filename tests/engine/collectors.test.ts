/** Collectors that a rule announces share the tree and the types of each file's check. */
import { expect, test } from 'vitest';
import { type Collector, defineRule } from '../../src/analysis/rule.ts';
import type { FileTypes } from '../../src/types/file-types.ts';
import { fixWith, rename } from './toy-pack.ts';

function ruleWith(name: string, collect: Collector<string>['collect']) {
  const collector = { id: name, collect };
  return defineRule({
    id: `toy/${name}`,
    summary: '',
    explanation: '',
    collectors: () => [collector],
    checkProject({ collect, sources, report }) {
      for (const [path, fact] of collect(collector)) {
        const file = sources.text(path);
        if (file) report(file, { start: 0, end: 0 }, fact);
      }
    },
  });
}

test('each file is inferred once for all collectors, also outside the paths', async () => {
  const seen: FileTypes[] = [];
  const note: Collector<string>['collect'] = ({ types }) => String(seen.push(types));
  const files = { 'f.php': '<?php a();', 'g.php': '<?php b();' };
  await fixWith([ruleWith('one', note), ruleWith('two', note)], files, { paths: ['f.php'] });
  expect(seen).toHaveLength(4);
  expect(new Set(seen).size).toBe(2);
});

test('facts that came with a check are gathered again after a fix', async () => {
  const rules = [rename('a', 'b'), ruleWith('text', ({ file }) => file.text)];
  const { findings } = await fixWith(rules, { 'f.php': '<?php a();' });
  expect(findings.map(({ message }) => message)).toEqual(['<?php b();']);
});

test('a collector that throws fails its own rule alone', async () => {
  const broken = ruleWith('broken', () => {
    throw new Error('no facts');
  });
  const { errors, findings } = await fixWith([broken, ruleWith('sound', () => 'fact')], {
    'f.php': '<?php',
  });
  expect(errors).toEqual([expect.stringMatching(/toy\/broken.*no facts/)]);
  expect(findings.map(({ message }) => message)).toEqual(['fact']);
});
