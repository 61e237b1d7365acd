/** Puts random operands into rewrites, in random places, and has PHP compute both sides. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runPhp, startPhp } from '../../src/testing/wasm-php.ts';
import { rewritten } from './rewritten.ts';

/** Each function does what its replacement does. `log_of()` and the variables show every effect. */
const REWRITES = [
  ['none($a)', '$a === null'],
  ['neg($a)', '-$a'],
  ['not($a)', '!$a'],
  ['same($a)', '$a'],
  ['square($a)', '$a * $a'],
  ['add($a, $b)', '$a + $b'],
  ['below($a, $b)', '$b > $a'],
  ['both($a, $b)', '$a && $b'],
  ['pick($a, $b)', '$a ?: $b'],
  ['glue($a, $b)', '$a.$b'],
  ['power($a, $b)', '$a ** $b'],
  ['first($a, $b)', '[$a][0]'],
  ['either($a, $b)', '$a or $b'],
];
const FUNCTIONS = `${REWRITES.map(([call, body]) => `function ${call} { return ${body}; }`).join('\n')}
function log_of($value) { echo "<$value>"; return $value; }
function show($code) { try { echo json_encode(@$code()); } catch (Throwable $error) { echo get_class($error); } echo "\\n"; }\n`;
const AROUND = [
  '@',
  '!@',
  '- @',
  '@ + 1',
  '2 - @',
  '3 * @',
  '@ ** 2',
  '2 ** @',
  '@ . 1',
  '(@) . "s"',
  '@ && $y',
  '$y || @',
  '@ == 1',
  '1 < @',
  '@ ? 1 : 2',
  '$y ? 1 : @',
  '$n ?? @',
  '(int) @',
  '$y = @',
  '@ and $y',
  '@ instanceof A',
  '[@ => 1]',
  'log_of(@)',
];
const OPERANDS = [
  '1',
  '-2',
  '$x',
  '$y',
  '$n',
  '$x++',
  '--$y',
  '$x = 5',
  '$x + $y',
  '$x - 1',
  '$x . 1',
  '!$x',
  '!$y = 0',
  '$n ?? 3',
  '$x ? 0 : 7',
  '$x && $n',
  '$n or $x',
  '$x <=> $y',
  '(int) $y',
  'log_of(4)',
  'log_of($x)',
  '$list[0]',
  'print 1',
];

it.each(REWRITES)('%s to %s', async (pattern, replacement) => {
  const operand = fc.constantFrom(...OPERANDS);
  const call = (inner) =>
    fc
      .tuple(inner, inner)
      .map(([a, b]) => pattern.replace(/\$[ab]/g, (name) => (name === '$a' ? a : b)));
  const around = (inner) =>
    fc
      .tuple(fc.constantFrom(...AROUND), inner)
      .map(([place, code]) => place.replace('@', () => code));
  const once = around(call(operand));
  const cases = fc.oneof(
    once,
    around(once.map((code) => `(${code})`)),
    around(call(fc.oneof(operand, once))),
  );
  const lines = fc
    .sample(cases, { numRuns: 200, seed: 1 })
    .map(
      (code) =>
        `show(function () { [$x, $y, $n, $list] = [2, 3, null, [6]]; return [${code}, $x, $y]; });`,
    );
  const before = FUNCTIONS + lines.join('\n');
  const { code: after, grades } = await rewritten(pattern, replacement, before);
  expect(grades.filter((grade) => grade === 'safe').length).toBeGreaterThan(50);
  const php = await startPhp();
  const outputOf = async (code) =>
    (await runPhp(php, `<?php ${code}`))
      .split('\n')
      .map((output, index) => `${lines[index]} ${output}`);
  expect(await outputOf(after)).toEqual(await outputOf(before));
});
