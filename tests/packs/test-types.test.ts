import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { BUILT_IN_PACKS } from '#packs';
import { defineRule } from '../../src/analysis/rule.ts';
import type { Pack } from '../../src/pack/pack.ts';
import { parseFixture } from '../../src/testing/fixture.ts';
import { runFixture } from '../../src/testing/run-fixture.ts';
import { describeType } from '../../src/types/model/describe.ts';

/**
 * Reports the type in each `show()`, with short names, and with no `|`, which parts a mark. Reports
 * the method that the call in each `reach()` reaches.
 */
const showType = defineRule({
  id: 'show/type',
  summary: 'Shows a type.',
  explanation: '',
  check: ({ types, report }) => ({
    call({ callee, arguments: { items } }) {
      const value = items[0]?.value;
      if (callee.kind !== 'name' || !value) return;
      if (callee.text === 'reach' && value.kind === 'methodCall') {
        const { targets } = types.reachOf(value);
        report(callee, targets.map((target) => 'method' in target && target.method).join());
      }
      if (callee.text !== 'show') return;
      const type = describeType(types.of(value));
      report(callee, type.replace(/\w+\\/g, '').replaceAll('|', ' or '));
    },
  }),
});

const show: Pack = {
  name: 'show',
  summary: '',
  onByDefault: true,
  load: async () => ({ rules: [showType] }),
};

test.each([
  ['phpunit', 'vendor/phpunit/phpunit/Framework.php'],
  ['pest', 'vendor/pestphp/pest/Pest.php'],
])('the types that the %s pack supplies', async (pack, standIn) => {
  const read = (path: string) => readFileSync(path, 'latin1');
  const fixture = parseFixture('show/type', pack, [
    ['composer.json', read(`fixtures/${pack}/_project/composer.json`)],
    [standIn, read(`fixtures/${pack}/_project/${standIn}.inc`)],
    ['fixture.php', read(`tests/packs/test-types/${pack}.php.inc`)],
  ]);
  await runFixture(fixture, { packs: [...BUILT_IN_PACKS, show] });
});
