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
