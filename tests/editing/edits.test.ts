/** The editing vocabulary, in corners that no built-in rule reaches. */
import { expect, test } from 'vitest';
import {
  type ClassDeclaration,
  className,
  copyOf,
  MemberEditor,
  type Node,
  php,
  refuse,
  safe,
} from '../../src/api/index.ts';
import { DocblockEditor } from '../../src/editing/docblock-edits.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import { fixWith, onCall } from '../engine/toy-pack.ts';

/** The file after a fix for each call of `old()`, which the fix must take away. */
async function fixed(code: string, fixer: Parameters<typeof onCall>[1]): Promise<string> {
  const { texts, errors } = await fixWith([onCall('old', fixer)], { 'a.php': `<?php${code}` });
  expect(errors).toEqual([]);
  return (texts['a.php'] ?? '').slice('<?php'.length);
}

test.each([
  [' if (1) {} else$a = old();', ' if (1) {} else now();'],
  [' return$a = old()or 1;', ' return now()or 1;'],
])('a word before a removal stays apart in %j', async (before, after) => {
  const result = await fixed(before, (call, { edit }) => {
    const { start } = call.parent as Node;
    return safe(edit.replace({ start, end: call.callee.end }, 'now'));
  });
  expect(result).toBe(after);
});

test('a word after a replacement stays apart', async () => {
  const result = await fixed(' old()or stop();', (call, { edit }) =>
    safe(edit.replace(call, '$a')),
  );
  expect(result).toBe(' $a or stop();');
});

test('the words around a docblock stay apart when it goes', async () => {
  const result = await fixed(' return/** @var A */ old();', (call, { edit, file }) => {
    const removals = file.comments.map((doc) => new DocblockEditor(file).removeDocblock(doc));
    return safe(removals, edit.insertAfter(call.callee, 'er'));
  });
  expect(result).toBe(' return older();');
});

test('no blank goes into a string', async () => {
  const result = await fixed(' old("a-b");', (call, { edit }) => {
    const start = call.arguments.start + '("a'.length;
    return safe(edit.replace(call.callee, 'now'), edit.replace({ start, end: start + 1 }));
  });
  expect(result).toBe(' now("ab");');
});

test("a template's own text is written as UTF-8", async () => {
  const result = await fixed(' old();', (call, { edit }) =>
    safe(edit.replace(call, php.expression`say('àÅ€')`)),
  );
  expect(result).toBe(toBytes(" say('àÅ€');"));
});

test.each([
  ['\n\n/** @template T */\n\n', '\n\nuse Lib\\Clock;\n\n/** @template T */\n\n'],
  ['\n\n/** @license MIT */\n\n', '\n\n/** @license MIT */\n\nuse Lib\\Clock;\n\n'],
])('a first import parts no docblock from its class: %j', async (before, after) => {
  const classWith = (code: string) => `class A { function f() { ${code}; } }`;
  const result = await fixed(before + classWith('old()'), (call, { edit }) =>
    safe(edit.replace(call, 'new ', className('Lib\\Clock'))),
  );
  expect(result).toBe(after + classWith('new Clock'));
});

test.each([
  ['enum A: int', 'enum A: int implements I'],
  ['interface A', 'interface A extends I'],
  ['class A extends B implements C', 'class A extends B implements C, I'],
])('%s takes an interface', async (before, after) => {
  const result = await fixed(` old(); ${before} {}`, (call, { edit, file }) => {
    const owner = file.declarations[0] as ClassDeclaration;
    return safe(edit.replace(call.callee, 'now'), new MemberEditor(file).addInterface(owner, 'I'));
  });
  expect(result).toBe(` now(); ${after} {}`);
});

test.each([
  ['LIMIT', '\\Shop\\LIMIT'],
  ['tax()', '\\Shop\\tax()'],
  ['END', '\\PHP_EOL'],
  ['strlen(NULL)', 'strlen(NULL)'],
])('a copy of %s means the same in any namespace', async (before, after) => {
  const head = ' namespace Shop; use const PHP_EOL as END; const LIMIT = 1; function tax() {} END;';
  const result = await fixed(`${head} old(${before});`, (call, { edit, file, symbols }) => {
    const copy = copyOf(symbols, file, call.arguments);
    return copy ? safe(edit.replace(call, 'now', ...copy)) : refuse('it cannot be copied');
  });
  expect(result).toBe(`${head} now(${after});`);
});

test('a line comment is not taken for the start of a longer one', async () => {
  const replaceCall = onCall('old', (call, { edit }) =>
    safe(edit.replace(call, 'now // keep going\n()')),
  );
  const { texts, errors } = await fixWith([replaceCall], { 'a.php': '<?php old // keep\n();' });
  expect(errors).toEqual([]);
  expect(texts).toEqual({});
});
