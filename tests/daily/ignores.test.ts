import { describe, expect, test } from 'vitest';
import { check, fix, SAFE_FIXES } from '../../src/engine/index.ts';
import { messagesFor, probe } from './probe-pack.ts';

/** In each, `bad1` must be silenced and `bad2` must not. */
const CASES = {
  'the next line': '// @phplx-ignore probe/word it is fine\n\n// more\nbad1();\nbad2();',
  'its own line': 'bad1(); # @phplx-ignore probe/word\nbad2();',
  'a pack, in a list': '/* @phplx-ignore other/rule, probe */ bad1();\nbad2();',
  'no rule at all': '// @phplx-ignore -- legacy\nbad1();\nbad2();',
  'the explicit next line': 'bad2(); // @phplx-ignore-next-line probe/word\nbad1();',
  'after another tool': 'bad1(); // phpcs:ignore @phplx-ignore probe/word\nbad2();',
  'a line, not its block': '// @phplx-ignore probe/word\nif (bad1()) {\nbad2();\n}',
  'a function': '// @phplx-ignore probe/word\n/** bad1 */\nfunction f() {\nbad1();\n}\nbad2();',
  'a class, by docblock':
    '/**\n * bad1\n * @phplx-ignore probe/word\n */\n#[A]\nclass C {\nconst X = bad1;\n}\nbad2();',
  'a method, among attributes':
    'class C {\n#[bad1]\n// @phplx-ignore probe/word\nfunction f() {\nbad1();\n}\nfunction bad2() {}\n}',
  'a parameter': 'function f(/* @phplx-ignore probe/word */ bad1 $a, bad2 $b) {}',
  'a property': 'class C {\n// @phplx-ignore probe/word\npublic $a = [\nbad1];\npublic bad2 $b;\n}',
  'a template': '?>\n<?php // @phplx-ignore probe/word ?>\n<p><?= bad1() ?></p>\n<?= bad2();',
  'a Blade comment': '?>\n{{-- @phplx-ignore probe/word --}}\n{{ bad1 }}\n{{ bad2 }}',
  CRLF: '// @phplx-ignore probe/word\r\nbad1();\r\nbad2();',
  'PHPStan, by identifier': '// @phpstan-ignore a.b (why, (not)), probe.word\nbad1();\nbad2();',
  'PHPStan, next line': '/** @phpstan-ignore-next-line because */\nbad1();\nbad2();',
  'PHPStan, own line': 'bad1(); // @phpstan-ignore-line\nbad2();',
  'PHPStan, a signature':
    '// @phpstan-ignore probe.word\n#[A]\nfunction f(\nbad1 $a,\n) {\nbad2();\n}',
  'PHPStan, a chain': '// @phpstan-ignore probe.word\n$a\n->bad1(\nbad2());',
  'Psalm, a statement':
    '/** @psalm-suppress Other, ProbeWord why */\nif (1) {\nbad1();\n}\nbad2();',
  'Psalm, all': '/** @psalm-suppress all */\nfunction f() {\nbad1();\n}\nbad2();',
  'not another rule': '// @phplx-ignore probe/everywhere\nbad2();',
  'not a string': '$a = "// @phplx-ignore probe/word";\nbad2();',
  'not prose': '// Never use @phplx-ignore\nbad2(); // nor `@phplx-ignore probe/word`',
  'not a mistyped tag': '// @phplx-ignore-nextline probe/word\nbad2();',
  'not a list that cannot be read': '// @phplx-ignore [other/rule]\nbad2();',
  'not another problem': '// @phpstan-ignore a.b\n/** @psalm-suppress Other */\nbad2();',
};

test.each(Object.entries(CASES))('an ignore for %s', async (_, code) => {
  expect(await messagesFor({ 'a.php': `<?php\n${code}\n` })).toEqual(['bad2']);
});

test('an ignore for a file holds wherever it stands, and only there', async () => {
  const files = {
    'a.php': '<?php bad1();\n// @phplx-ignore-file probe\n',
    'b.php': '<?php bad2();',
  };
  expect(await messagesFor(files)).toEqual(['bad2']);
});

test("another tool's blanket ignore leaves a problem that the tool does not know", async () => {
  const code = '<?php\n/** @psalm-suppress all */\nugly(); // @phpstan-ignore-line';
  expect(await messagesFor({ 'a.php': code })).toEqual(['ugly']);
});

test.each([
  [
    'a.yml',
    '# @phplx-ignore probe\na: ugly1\nb: ugly1 # @phplx-ignore probe\nc: "ugly2 # @phplx-ignore probe"',
  ],
  [
    'a.html.twig',
    '{# @phplx-ignore probe/everywhere why #}\n{{ ugly1 }}\n{{ ugly2 }} @phplx-ignore probe',
  ],
  ['a.xml', '<!-- @phplx-ignore -->\n<ugly1/>\n<ugly2/>'],
  [
    'a.json',
    '{ // @phplx-ignore-next-line probe\n"ugly1": 1,\n"ugly2": "// @phplx-ignore probe" }',
  ],
])('%s has its own comments', async (path, text) => {
  expect(await messagesFor({ [path]: text })).toEqual(['ugly2']);
});

describe('fixes', () => {
  test('an ignored finding is not fixed', async () => {
    const code = '<?php\nbad1(); // @phplx-ignore probe/word\nbad2();\n';
    const { changes, silenced } = await fix(await probe({ 'a.php': code }), {
      accepts: SAFE_FIXES,
    });
    expect(changes.map(({ diff }) => diff.after)).toEqual([code.replace('bad2', 'good')]);
    expect(silenced?.ignored).toBe(1);
  });

  test.each([
    [{ 'b.php': '<?php\nugly(); // @phplx-ignore probe' }, 'code that is ignored (b.php:2)'],
    [
      {
        'b.php': '<?php ugly();',
        'phplx.json': { overrides: [{ paths: ['b.php'], rules: { probe: false } }] },
      },
      'b.php, which this run leaves alone',
    ],
  ])('no other fix reaches in: %j', async (files, refusal) => {
    const { findings } = check(await probe({ 'a.php': '<?php ugly();', ...files }));
    expect(findings).toMatchObject([{ file: 'a.php', refusal: `it would also change ${refusal}` }]);
  });
});

describe('unused ignores', () => {
  const files = {
    'a.php': `<?php
      bad(); // @phplx-ignore probe/word, probe/everywhere
      f(); // @phplx-ignore probe/wrod
      f(); // @phplx-ignore
      f(); // @phpstan-ignore probe.word`,
    'b.yml': '# @phplx-ignore-file probe\n',
  };
  const mistyped =
    'This ignore has no effect: there is no rule or pack "probe/wrod". Did you mean "probe/word"?';

  test('are reported only on request', async () => {
    expect(await messagesFor(files)).toEqual([]);
    expect(await messagesFor({ ...files, 'phplx.json': { reportUnusedIgnores: true } })).toEqual([
      'There is nothing of probe/everywhere to ignore here.',
      mistyped,
      'This ignore silences nothing.',
      'There is nothing of probe to ignore here.',
    ]);
  });

  test('are not judged where their rule did not run', async () => {
    const options = { reportUnusedIgnores: true, only: ['probe/word'] };
    expect(await messagesFor(files, options)).toEqual([mistyped]);
  });
});
