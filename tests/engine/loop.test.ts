import { describe, expect, test } from 'vitest';
import { insertionAt, refuse, safe, unsafe } from '../../src/editing/fix.ts';
import { ALL_FIXES } from '../../src/engine/index.ts';
import type { Argument } from '../../src/syntax/nodes.ts';
import type { SourceText } from '../../src/syntax/source-text.ts';
import { fixWith, onCall, rename } from './toy-pack.ts';

/** Renames `a()`, and appends to another file. */
function alsoAppending(path: string, text: string) {
  return onCall('a', (call, { edit, sources }) => {
    const other = sources.text(path) as SourceText;
    return safe(edit.replace(call.callee, 'b'), insertionAt(other, other.text.length, text));
  });
}

describe('grades', () => {
  const rules = [
    rename('a', 'b'),
    onCall('risky', (call, { edit }) => unsafe('look at it', edit.replace(call.callee, 'bold'))),
    onCall('stuck', (node, { file }) => refuse('it is stuck', { file, node })),
  ];
  const files = { 'f.php': '<?php a(); risky();\nstuck();' };

  test('only safe fixes are made, and the rest is explained', async () => {
    const { texts, findings, sandbox } = await fixWith(rules, files);
    expect(texts).toEqual({ 'f.php': '<?php b(); risky();\nstuck();' });
    expect(findings).toMatchObject([
      { rule: 'toy/risky', fix: 'unsafe', caution: 'look at it' },
      { rule: 'toy/stuck', fix: null, refusal: 'it is stuck (f.php:2)' },
    ]);
    expect(sandbox.read('f.php')).toBe(files['f.php']);
  });

  test('unsafe ones are made on request', async () => {
    const { texts } = await fixWith(rules, files, { accepts: ALL_FIXES });
    expect(texts).toEqual({ 'f.php': '<?php b(); bold();\nstuck();' });
  });
});

describe('a fix across files', () => {
  const files = { 'f.php': '<?php a();', 'g.php': '<?php', 'vendor/v.php': '<?php', 'c.yml': '' };

  test('changes them as one group', async () => {
    const { texts, changes } = await fixWith([alsoAppending('g.php', ' c();')], files);
    expect(texts).toEqual({ 'f.php': '<?php b();', 'g.php': '<?php c();' });
    expect(changes[0]?.group).toEqual(['f.php', 'g.php']);
  });

  test('can edit a file that is not PHP', async () => {
    const { texts } = await fixWith([alsoAppending('c.yml', 'b: <?php (')], files);
    expect(texts).toEqual({ 'f.php': '<?php b();', 'c.yml': 'b: <?php (' });
  });

  test('changes none if one would not parse', async () => {
    const { texts, errors } = await fixWith([alsoAppending('g.php', ' (')], files);
    expect(texts).toEqual({});
    expect(errors).toEqual([expect.stringMatching(/^f.php: .* toy\/a: .* would not parse/)]);
  });

  test.each([
    ['vendor/v.php', undefined, "not the project's own"],
    ['g.php', ['f.php'], 'which this run leaves alone'],
  ])('is refused where %s may not change', async (other, paths, reason) => {
    const { texts, findings } = await fixWith([alsoAppending(other, ' c();')], files, { paths });
    expect(texts).toEqual({});
    expect(findings[0]?.refusal).toContain(reason);
  });

  test('folds the edit that two fixes share', async () => {
    const rules = [alsoAppending('g.php', ' c();')];
    const { texts } = await fixWith(rules, { ...files, 'f.php': '<?php a(); a();' });
    expect(texts).toEqual({ 'f.php': '<?php b(); b();', 'g.php': '<?php c();' });
  });
});

describe('passes', () => {
  test('a fix inside another waits, and both land in one run', async () => {
    const unwrap = onCall('wrap', (call, { edit, file }) =>
      safe(edit.replace(call, file.textOf(call.arguments.items[0] as Argument))),
    );
    const { texts, changes } = await fixWith([unwrap, rename('a', 'b')], {
      'f.php': '<?php wrap(wrap(a(wrap(1))));',
    });
    expect(texts).toEqual({ 'f.php': '<?php b(1);' });
    expect([...(changes[0]?.fixes ?? [])]).toEqual([
      ['toy/a', 1],
      ['toy/wrap', 3],
    ]);
  });

  test('a fix is judged anew if what it relies on changes', async () => {
    const onlyBeforeA = onCall('first', (call, { edit, file }) =>
      file.text.includes('a()')
        ? safe(edit.replace(call.callee, 'second'), edit.relyOn(file.root))
        : undefined,
    );
    const { texts } = await fixWith([rename('a', 'b'), onlyBeforeA], {
      'f.php': '<?php a(); first();',
    });
    expect(texts).toEqual({ 'f.php': '<?php b(); first();' });
  });

  test('of two fixes that hold only apart, one is made', async () => {
    const commentOut = onCall('a', (call, { edit }) => safe(edit.replace(call, 'b() // ')));
    const breakLine = onCall('c', (call, { edit }) => safe(edit.replace(call, 'd(\n)')));
    const { texts, errors } = await fixWith([commentOut, breakLine], {
      'f.php': '<?php a() + c()\n;',
    });
    expect(texts).toEqual({ 'f.php': '<?php b() //  + c()\n;' });
    expect(errors).toEqual([]);
  });

  test.each([
    ['undo each other', [rename('a', 'b'), rename('b', 'a')], 'go round in a circle'],
    ['change nothing', [rename('a', 'a')], 'go round in a circle'],
    ['have no edits', [onCall('a', () => safe())], 'go round in a circle'],
    [
      'never end',
      [onCall('a', (call, { edit }) => safe(edit.insertAfter(call, ' + 1')))],
      'did not settle in 50 passes',
    ],
  ])('fixes that %s leave their file alone, and no other', async (_, rules, problem) => {
    const { texts, errors } = await fixWith([...rules, rename('x', 'y')], {
      'f.php': '<?php a(); x();',
      'g.php': '<?php x();',
    });
    expect(texts).toEqual({ 'g.php': '<?php y();' });
    expect(errors).toEqual([expect.stringContaining(problem)]);
  });

  test("a fix that is undone once, after another file's change, is no circle", async () => {
    const hasParent = ({ sources }) => sources.read('g.php').includes('parent');
    const rules = [
      onCall('plain', (call, context) =>
        hasParent(context) ? safe(context.edit.replace(call.callee, 'marked')) : undefined,
      ),
      onCall('marked', (call, context) =>
        hasParent(context) ? undefined : safe(context.edit.replace(call.callee, 'plain')),
      ),
      rename('parentMethod', 'gone'),
    ];
    const { texts, errors } = await fixWith(rules, {
      'f.php': '<?php plain();',
      'g.php': '<?php parentMethod();',
    });
    expect([texts, errors]).toEqual([{ 'g.php': '<?php gone();' }, []]);
  });

  test('a circle also takes back the files that share a fix with it', async () => {
    const rules = [alsoAppending('g.php', ' c();'), rename('c', 'd'), rename('d', 'c')];
    const { texts, findings } = await fixWith(rules, { 'f.php': '<?php a();', 'g.php': '<?php' });
    expect(texts).toEqual({});
    expect(findings).toMatchObject([{ rule: 'toy/a', fix: null }]);
  });
});

describe('verification', () => {
  test.each([
    ['b(', 'the result would not parse'],
    ['b() ?> <?php ', 'the text outside PHP tags would change'],
    ['b(); #', 'the comment on line 2 would be lost'],
    ['use A\\C; use B\\C', 'two imports would have the same name'],
  ])('drops the fix "%s" as a fault, and keeps the others', async (text, cause) => {
    const bad = onCall('a', (call, { edit }) => safe(edit.replace(call, text)));
    const { texts, errors, findings } = await fixWith([bad, rename('x', 'y')], {
      'f.php': '<?php x();\na(); /* keep */\n',
    });
    expect(texts).toEqual({ 'f.php': '<?php y();\na(); /* keep */\n' });
    expect(errors).toEqual([expect.stringContaining(cause)]);
    expect(findings).toMatchObject([{ refusal: 'its fix was dropped after a fault of phplx' }]);
  });

  test('a comment in the way is a refusal, unless the fix means to drop it', async () => {
    const files = { 'f.php': '<?php a(/* agreed with billing */ true); // keep' };
    const replacing = (flags: { dropsComments?: true }) =>
      onCall('a', (call, { edit }) => safe({ ...edit.replace(call, 'b()'), ...flags }));
    const refused = await fixWith([replacing({})], files);
    expect(refused.findings).toMatchObject([{ refusal: 'a comment would be lost (f.php:1)' }]);
    expect([refused.texts, refused.errors]).toEqual([{}, []]);
    const meant = await fixWith([replacing({ dropsComments: true })], files);
    expect(meant.texts).toEqual({ 'f.php': '<?php b(); // keep' });
  });

  test('a rule that throws, or a file that does not parse, stops nothing else', async () => {
    const throwing = onCall('a', () => {
      throw new Error('boom');
    });
    const { texts, errors } = await fixWith([throwing, rename('x', 'y')], {
      'broken.php': '<?php\nx(;',
      'f.php': '<?php a(); a(); x();',
    });
    expect(texts).toEqual({ 'f.php': '<?php a(); a(); y();' });
    expect(errors).toEqual([
      expect.stringContaining('broken.php: syntax error on line 2'),
      'f.php: the rule toy/a failed: boom',
    ]);
  });
});
