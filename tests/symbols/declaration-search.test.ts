import { expect, it } from 'vitest';
import { projectWith } from '../cli/run-phplx.ts';
import { projectIn } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

it('finds every way to declare a symbol, and parses no file that a question does not concern', async () => {
  const project = projectWith({
    'a.php':
      '<?php CLASS /* a */ // b\n Base {} function & /* c */ make() {} define("LI" . "MIT", 1);',
    'c.php':
      '<?php namespace N; use Base as Root; class Child extends Root {} return new class extends Child {};',
    'banner.php': `<?php // A class\n${'#'.repeat(200)}\n$a = 1;`,
  });
  const { symbols } = (await openSession(projectIn(project), { packs: [] })).workspace;
  expect(symbols.descendantsOf(symbols.findClass('base')).map(String)).toEqual([
    'N\\Child',
    'N\\Child@anonymous',
  ]);
  expect(symbols.findFunction('MAKE')?.name).toBe('make');
  expect(symbols.findConstant('LIMIT')).toEqual({ kind: 'int', value: 1 });
  expect(symbols.index.knownSummaryOf('banner.php')).toBeUndefined();
});

it('tells functions from methods, define() from a method of that name, and tags from prose', async () => {
  const project = projectWith({
    'a.php': '<?php // Make it public\nfunction run() {} /* private */ function stop() {}',
    'b.php': "<?php use function define as set; set('A', 1);",
    'c.php': "<?php \\define /* here */ ('B', 2);",
    'd.php': '<?php use Lib\\Friend as Pal; /** @psalm-internal A */ #[Pal] class Marked {}',
    'other.php': `<?php // An internal friend.
      class Other { public function run() { Gate::define('A'); $this->define('B'); } }`,
  });
  const { symbols } = (await openSession(projectIn(project), { packs: [] })).workspace;
  expect(['run', 'stop'].map((name) => symbols.findFunction(name)?.name)).toEqual(['run', 'stop']);
  expect(['A', 'B'].map((name) => symbols.findConstant(name)?.value)).toEqual([1, 2]);
  expect(symbols.index.knownSummaryOf('d.php')).toBeUndefined();
  expect(['Lib\\Friend', '@internal'].map((marker) => symbols.mayBeMarked(marker))).toEqual([
    true,
    true,
  ]);
  expect(symbols.index.knownSummaryOf('other.php')).toBeUndefined();
});
