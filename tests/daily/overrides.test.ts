import { expect, test } from 'vitest';
import { messagesFor } from './probe-pack.ts';

const FILES = {
  'app/a.php': '<?php bad1(); ugly1();',
  'old/b.php': '<?php bad2(); ugly2();',
  'old/kept/c.php': '<?php bad3(); poor3();',
};
const at = (path: string, rules: object) => ({ paths: [path], rules });

test.each([
  ['a pack off', { overrides: [at('old', { probe: false })] }, 'bad1 ugly1'],
  [
    'the later entry',
    { overrides: [at('old', { probe: false }), at('**/kept', { 'probe/word': true })] },
    'bad1 ugly1 bad3',
  ],
  [
    'a pack off, over a rule that is named',
    { rules: { 'probe/word': true }, overrides: [at('old', { probe: false })] },
    'bad1 ugly1',
  ],
  [
    'on in one place alone',
    { rules: { probe: false }, overrides: [at('old/*.php', { probe: true })] },
    'bad2 ugly2',
  ],
  [
    'options, which merge',
    {
      rules: { 'probe/word': { suffix: '!' } },
      overrides: [
        at('old', { 'probe/word': { word: 'poor' }, 'probe/everywhere': { suffix: '?' } }),
      ],
    },
    'bad1! ugly1 ugly2? poor3!',
  ],
])('by path: %s', async (_, config, expected) => {
  expect((await messagesFor({ ...FILES, 'phplx.json': config })).join(' ')).toBe(expected);
});

test('--only does not undo a path that is switched off', async () => {
  const files = { ...FILES, 'phplx.json': { overrides: [at('old', { 'probe/word': false })] } };
  expect(await messagesFor(files, { only: ['probe/word'] })).toEqual(['bad1']);
});

test.each([
  [at('none', { 'probe/wrd': false }), 'Did you mean "probe/word"?'],
  [
    at('none', { 'probe/word': { sufix: '' } }),
    '"overrides[0].rules.probe/word.sufix". Did you mean "suffix"?',
  ],
  [at('none', { probe: {} }), 'takes true or false'],
  [{ path: ['old'], rules: {} }, 'Did you mean "paths"?'],
])('a mistake in %j is named', async (override, message) => {
  await expect(messagesFor({ 'phplx.json': { overrides: [override] } })).rejects.toThrow(message);
});
