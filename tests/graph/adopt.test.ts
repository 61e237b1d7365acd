/** The promise of the proposals: whatever the calls are, `check` has no new finding afterwards. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

const PROPOSALS = ['friend', 'namespace-visibility', 'test-tag', 'sealed'];
const MODULES = 150;

const ACTIONS = [
  '$it->setName();',
  '$it?->setName();',
  '$it->read();',
  '$it->inherited();',
  '$it->borrowed();',
  '$it();',
  '$f = $it->setName(...);',
  "array_map([$it, 'setName'], []);",
  'array_map($it, []);',
  "$name = 'setName'; $it->$name();",
  '$class = $it::class; new $class();',
  'return new ITEM();',
  'return new class extends ITEM {};',
  'return new class implements SHAPE {};',
  'return new class { function m(ITEM $it) { $it->setName(); } };',
  '(fn () => $it->setName())();',
];

const HOLDERS = [
  'class NAME { METHOD }',
  'class NAME { METHOD }',
  'class NAMEFactory { METHOD }',
  'class NAMETest { METHOD }',
  'trait NAME { METHOD } class NAMEUser { use NAME; }',
  'namespace MODULE\\Inner; class NAME { METHOD }',
  'namespace Elsewhere\\MODULE; class NAME { METHOD }',
  'namespace Elsewhere\\MODULE; class NAMETest { METHOD }',
  'namespace MODULE\\NAME; METHOD',
];

const callers = fc.array(fc.tuple(fc.constantFrom(...HOLDERS), fc.constantFrom(...ACTIONS)), {
  minLength: 1,
  maxLength: 4,
});

function moduleOf(users: [string, string][], index: number): string {
  const parts = users.map(([holder, action], number) =>
    `namespace MODULE; ${holder}`
      .replace('METHOD', () => `function run(ITEM $it) { ${action} }`)
      .replaceAll('NAME', `User${number}`),
  );
  return `<?php
namespace MODULE;
interface Shape {} final class Box implements Shape {} final class Ring implements Shape {}
class Base { function inherited() {} }
trait Lent { function borrowed() {} }
class Item extends Base {
    use Lent;
    private $name;
    function __construct() {}
    function __invoke() {}
    function setName() { $this->name = 1; }
    function read() {}
}
class Door { static function open() {} }
${parts.join('\n')}
namespace Elsewhere\\MODULE;
\\MODULE\\Door::open();
`
    .replaceAll('ITEM', '\\MODULE\\Item')
    .replaceAll('SHAPE', '\\MODULE\\Shape')
    .replaceAll('MODULE', `Module${index}`);
}

test.each([false, true])('applied proposals break no rule (tests exempt: %s)', (exempt) => {
  const modules = fc.sample(callers, { numRuns: MODULES, seed: Number(exempt) }).map(moduleOf);
  const { root } = projectWith({
    ...Object.fromEntries(modules.map((code, index) => [`module${index}.php`, code])),
    'phplx.json': { tests: { exempt } },
  });
  const run = (...words: string[]) =>
    JSON.parse(runPhplx(root, [...words, '--format', 'json', '--php-version', '8.3']).stdout);
  const rules = PROPOSALS.map((name) => `adopt/${name}`);

  const { changes, skipped } = run('fix', '--only', rules.join());
  expect(skipped).toEqual([]);
  expect(new Set(changes.flatMap((change: { rules: string[] }) => change.rules))).toEqual(
    new Set(rules),
  );
  expect(run('check')).toMatchObject({ findings: [], skipped: [] });
});
