import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import type { Pack } from '../../src/api/pack.ts';
import { BUILT_IN_PACKS } from '../../src/packs/index.ts';
import { defineRule } from '../../src/rules/rule.ts';
import { parseFixture } from '../../src/testing/fixture.ts';
import { runFixture } from '../../src/testing/run-fixture.ts';
import { describeType } from '../../src/types/model/describe.ts';

/** Reports the type in each `show()`, with short names, and with no `|`, which parts a mark. */
const showType = defineRule({
  id: 'show/type',
  summary: 'Shows a type.',
  explanation: '',
  check: ({ types, report }) => ({
    call({ callee, arguments: { items } }) {
      if (callee.kind !== 'name' || callee.text !== 'show' || !items[0]) return;
      const type = describeType(types.of(items[0].value));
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
