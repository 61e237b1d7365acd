import { expect, test } from 'vitest';
import { php } from '../../src/editing/code.ts';
import { safe } from '../../src/editing/fix.ts';
import { parsePhp } from '../../src/syntax/parse.ts';
import { isSameCode } from '../../src/syntax/same-code.ts';
import { fixWith, onCall, rename } from './toy-pack.ts';

const rules = [rename('a', 'a_longer_name')];
const CLEAN = '<?php\na($first, $second);\n';
const SPLICED = '<?php\na_longer_name($first, $second);\n';
const WRAPPED = '<?php\na_longer_name(\n    $first,\n    $second,\n);\n';
const NARROW = { printWidth: 24 };

function installing(...names: string[]) {
  const devDependencies = Object.fromEntries(names.map((name) => [name, '^3.0.0']));
  return { '.prettierrc': NARROW, 'package.json': { devDependencies } };
}

test.each(['7.4', '8.0', '8.5'])('--reformat reprints changed files on PHP %s', async (version) => {
  const { texts } = await fixWith(
    rules,
    {
      'phplx.json': { phpVersion: version },
      'f.php': '<?php\nif($x)a( );',
      'g.php': '<?php b( );',
    },
    { reformat: true },
  );
  expect(texts).toEqual({ 'f.php': '<?php\nif ($x) {\n    a_longer_name();\n}\n' });
});

test('--reformat keeps line endings and UTF-8', async () => {
  const files = { 'f.php': '<?php\r\na( "\xc3\xa9" );\r\n' };
  const { texts } = await fixWith(rules, files, { reformat: true });
  expect(texts).toEqual({ 'f.php': '<?php\r\na_longer_name("\xc3\xa9");\r\n' });
});

test.each([
  ['<?php a( "\xe9" );', 'it is not in UTF-8'],
  ['<?php a( ); (void) b();', 'prettier-php'],
])('--reformat only fixes %s, and says why', async (text, reason) => {
  const { texts, notes } = await fixWith(rules, { 'f.php': text }, { reformat: true });
  expect(texts).toEqual({ 'f.php': text.replace('a(', 'a_longer_name(') });
  expect(notes).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['a .prettierrc', { '.prettierrc': NARROW }, WRAPPED],
  ['settings in package.json', { 'package.json': { prettier: NARROW } }, WRAPPED],
  ['a plug-in that is not installed', { '.prettierrc': { ...NARROW, plugins: ['x'] } }, WRAPPED],
  ['prettier with its PHP plug-in', installing('prettier', '@prettier/plugin-php'), WRAPPED],
  ['prettier for other languages only', installing('prettier'), SPLICED],
  ['no settings', {}, SPLICED],
  ['broken settings', { '.prettierrc.json': '{' }, SPLICED],
  ['an ignored file', { '.prettierrc': NARROW, '.prettierignore': '*.php' }, SPLICED],
  ['a file that was not clean', { '.prettierrc': { printWidth: 10 } }, SPLICED],
])('unasked, with %s', async (_, settings, expected) => {
  const { texts, notes } = await fixWith(rules, { ...settings, 'f.php': CLEAN });
  expect([texts, notes]).toEqual([{ 'f.php': expected }, []]);
});

test("generated code takes the file's indentation and line ending", async () => {
  const guard = onCall('a', (call, { edit }) =>
    safe(edit.replace(call.parent ?? call, php.statement`if($ok){b(${'1 +  1'},"x");}`)),
  );
  const { texts } = await fixWith([guard], { 'f.php': '<?php\r\n{\r\n  a();\r\n}' });
  expect(texts['f.php']).toBe("<?php\r\n{\r\n  if ($ok) {\r\n    b(1 +  1, 'x');\r\n  }\r\n}");
});

test.each([
  ['new A; if ($a) b(); // c', 'new A();\nif ($a) { b(); } //c', true],
  ["f('a', array(1), TRUE);", 'f("a", [1], true);', true],
  ['($a + $b) * $c;', '$a + $b * $c;', false],
  ['f(); // c', 'f();', false],
  ['?> a', '?>a', false],
  ['if ($a) { b(); } c();', 'if ($a) { b(); c(); }', false],
  ['class A { private $a; }', 'class A { public $a; }', false],
  ['class A { use T { m as private; } }', 'class A { use T { m as public; } }', false],
  ['require $a;', 'include $a;', false],
  ['f(1e999);', 'f(-1e999);', false],
  ['f(9007199254740993);', 'f(9007199254740992);', false],
])('whether %j is the same code as %j', (first, second, expected) => {
  const parse = (code: string) => parsePhp('f.php', `<?php ${code}`);
  expect(isSameCode(parse(first), parse(second))).toBe(expected);
});
