import { describe, expect, test } from 'vitest';
import { safe, unsafe } from '../../src/editing/fix.ts';
import type { MessageFormat } from '../../src/testing/contract.ts';
import { parseFixture } from '../../src/testing/fixture.ts';
import { runFixture } from '../../src/testing/run-fixture.ts';
import { fixtureCases } from '../../src/testing/suite.ts';
import { PhpRunner } from '../../src/testing/wasm-php.ts';
import { onCall, packOf, rename } from '../engine/toy-pack.ts';
import { sandboxOf } from '../project/sandboxes.ts';

const packs = [
  packOf([
    rename('chop', 'rtrim'),
    rename('ltrim', 'missing'),
    rename('ucfirst', 'lcfirst'),
    rename('missing', 'absent'),
    rename('trim', 'trim('),
    onCall('join', (call, { edit }) => unsafe('look', edit.replace(call.callee, 'implode'))),
    // It fixes one call a run, since it goes by the file on disk.
    onCall('abs', (call, { edit, file, sources }) =>
      sources.original(file.path) === file.text
        ? safe(edit.replace(call.callee, 'ceil'), edit.relyOn(file.root))
        : undefined,
    ),
  ]),
];

async function run(rule: string, text: string, name = 'case', message?: MessageFormat) {
  const fixture = parseFixture(`toy/${rule}`, name, [['fixture.php', text]]);
  await runFixture(fixture, { packs, message });
}

function halves(before: string, after: string): string {
  return `<?php ${before}\n-----\n<?php ${after}\n`;
}

const CHOP = halves("chop('');", "rtrim('');");

describe('a right fixture passes', () => {
  test.each([
    ['before and after', 'chop', CHOP],
    ['CRLF', 'chop', CHOP.replaceAll('\n', '\r\n')],
    ['no final newline', 'chop', CHOP.trimEnd()],
    ['nothing to find', 'chop', '<?php echo 1;'],
    ['several files', 'chop', `===== a.php\n${CHOP}===== b/c.php\n<?php\n`],
    ['an unsafe fix', 'join', `--unsafe\n${halves('join([]);', 'implode([]);')}`],
    [
      'code that cannot load',
      'chop',
      `--unloadable\n${halves("x(); chop('');", "x(); rtrim('');")}`,
    ],
  ])('%s', (_, rule, text) => expect(run(rule, text)).resolves.toBeUndefined());
});

describe('a wrong fixture fails', () => {
  test.each([
    ['is not as expected', 'chop', halves("chop('');", "rtrim( '');")],
    ['is not as expected', 'chop', halves('echo 1;', 'echo 2;')],
    ['is not as expected', 'chop', `===== a.php\n${CHOP}===== b.php\n<?php chop('');\n`],
    ['is not as expected', 'join', halves('join([]);', 'implode([]);')],
    ['Both halves are the same', 'chop', halves('echo 1;', 'echo 1;')],
    ['more than one "-----"', 'chop', `${CHOP}-----\n`],
    ['fixture.php:1: unexpected "chop() is called."', 'chop', "<?php chop('');"],
    ['fixture.php:2: expected a finding', 'chop', "<?php chop('');\n// ERROR"],
    ['expected a finding', 'chop', "<?php chop(''); // ERROR // ERROR"],
    ['unexpected', 'chop', "<?php chop(''); chop(''); // ERROR"],
    ['expected a refusal with "why"', 'chop', "<?php chop(''); // REFUSED why"],
    ['every fix is safe', 'chop', `--unsafe\n${CHOP}`],
    ['but PHP loads it', 'chop', `--unloadable\n${CHOP}`],
    ['for another reason', 'missing', `--unloadable\n${halves('missing();', 'absent();')}`],
    ['PHP does not load the result', 'ltrim', halves("ltrim('');", "missing('');")],
    ['PHP does not load the result', 'chop', '<?php class A { #[Override] function m() {} }'],
    ['changed what the files print', 'ucfirst', halves("echo ucfirst('a');", "echo lcfirst('a');")],
    ['A second run changes it', 'abs', halves('abs(1); abs(2);', 'ceil(1); abs(2);')],
    ['would not parse', 'trim', halves("trim('');", "trim(('');")],
    ['syntax error on line 1', 'chop', '<?php chop(;'],
    ['Did you mean "unsafe"?', 'chop', `--unsaef\n${CHOP}`],
    ['"8,3" is not a version', 'chop', `--php-version 8,3\n${CHOP}`],
    ['--options is not valid JSON', 'chop', `--options {a}\n${CHOP}`],
    ['there is no key', 'chop', `--options {"a": 1}\n${CHOP}`],
    ['there is no rule or pack', 'chip', CHOP],
    ['outside the project', 'chop', '===== ../a.php\n<?php\n'],
    ['holds no PHP', 'chop', "chop('');"],
  ])('%s (%#)', (problem, rule, text) => expect(run(rule, text)).rejects.toThrow(problem));

  test.each([
    ['must have no "-----"', CHOP],
    ['is not as expected', "<?php chop(''); // ERROR"],
  ])('a skip_ fixture %s', (problem, text) =>
    expect(run('chop', text, 'skip_case')).rejects.toThrow(problem),
  );
});

describe.each<[string, string, string, MessageFormat | undefined]>([
  ['a whole message', 'chop() is called.', 'chop() is called', undefined],
  ['a template', 'chop|called', 'called|chop', '{0}() is {1}.'],
  ['a formatter', 'CHOP', 'TRIM', ([name]) => `${name?.toLowerCase()}() is called.`],
])('// ERROR with %s', (_, right, wrong, format) => {
  const marked = (text: string) => run('chop', `<?php chop(''); // ERROR ${text}`, 'case', format);
  test('passes when it fits', () => expect(marked(right)).resolves.toBeUndefined());
  test('fails when it does not', () => expect(marked(wrong)).rejects.toThrow('not as marked'));
});

test('a folder yields its files and small projects, with shared files and a formatter', async () => {
  const { root } = sandboxOf({
    'package.json': { type: 'module' },
    'toy/_project/vendor/base.php.inc': '<?php class Base {}',
    'toy/chop/message.js': "export default ([name]) => name + '() is called.';",
    'toy/chop/marked.php.inc': "<?php new Base(); chop(''); // ERROR chop",
    'toy/chop/project/src/a.php.inc': CHOP,
    'toy/chop/wrong.php.inc': "<?php chop('');",
  });
  const outcomes: Record<string, boolean> = {};
  for (const { name, run } of fixtureCases(root, { packs })) {
    const [outcome] = await Promise.allSettled([run()]);
    outcomes[name] = outcome.status === 'fulfilled';
  }
  expect(outcomes).toEqual({
    'toy/chop/marked.php.inc': true,
    'toy/chop/project': true,
    'toy/chop/wrong.php.inc': false,
  });
});

test('PHP outlasts the requests that one instance can take', async () => {
  const runner = new PhpRunner();
  const runs = Array.from({ length: 2100 }, () => runner.run('<?php echo 1;'));
  expect(new Set(await Promise.all(runs))).toEqual(new Set(['1']));
});
