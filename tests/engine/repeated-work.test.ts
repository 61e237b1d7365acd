/** What a run with several passes does again, and what it spares. */
import { describe, expect, test, vi } from 'vitest';
import { defineRule } from '../../src/analysis/rule.ts';
import { editOf, insertionAt, safe } from '../../src/editing/fix.ts';
import { defineTransform } from '../../src/editing/transform.ts';
import { claimBatches, claimsFor } from '../../src/engine/threads/claims.ts';
import { Sources } from '../../src/project/sources.ts';
import { fixWith, onCall, rename } from './toy-pack.ts';

const described = { summary: '', explanation: '' };
const tenFiles = (code) =>
  Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`f${n}.php`, code]));

describe('a shared table', () => {
  const prices = {
    id: 'prices',
    build: ({ sources }) => new Map(Object.entries(JSON.parse(sources.text('prices.json').text))),
  };
  const files = {
    'prices.json': '{"tea": 1, "jam": 2}',
    'tea.php': '<?php tea();',
    'jam.php': '<?php jam();',
    'nut.php': '<?php nut();',
    'change.php': '<?php change();',
  };

  async function afterChangeTo(json, table = prices) {
    const checked = [];
    const quote = defineRule({
      ...described,
      id: 'toy/quote',
      check: ({ file, lookUp, report }) => ({
        call({ callee }) {
          if (file.path === 'change.php') return;
          checked.push(callee.text);
          report(callee, `${callee.text} costs ${lookUp(table, callee.text)}`);
        },
      }),
    });
    const change = onCall('change', (call, { edit, sources }) => {
      const list = sources.text('prices.json');
      return safe(
        edit.replace(call.callee, 'done'),
        editOf(list, { start: 0, end: list.text.length }, json),
      );
    });
    const { findings, errors } = await fixWith([quote, change], files);
    return { again: checked.slice(3), messages: findings.map(({ message }) => message), errors };
  }

  test('has only the users of a changed row checked again', async () => {
    expect(await afterChangeTo('{"tea": 5, "jam": 2}')).toMatchObject({
      again: ['tea'],
      messages: ['jam costs 2', 'nut costs undefined', 'tea costs 5'],
    });
  });

  test('notices a row that comes and one that goes', async () => {
    const { messages } = await afterChangeTo('{"tea": 1, "nut": 3}');
    expect(messages).toEqual(['jam costs undefined', 'nut costs 3', 'tea costs 1']);
  });

  test('passes a change on through another table and a shared result', async () => {
    const doubled = {
      id: 'doubled',
      build: ({ shared, lookUp }) =>
        new Map(['tea', 'jam'].map((name) => [name, 2 * shared(name, () => lookUp(prices, name))])),
    };
    expect(await afterChangeTo('{"tea": 1, "jam": 4}', doubled)).toMatchObject({
      again: ['jam'],
      messages: ['jam costs 8', 'nut costs undefined', 'tea costs 2'],
    });
  });

  test('that can no longer be built fails each of its users', async () => {
    const { messages, errors } = await afterChangeTo('{');
    expect(messages).toEqual([]);
    expect(errors).toEqual(
      ['jam', 'nut', 'tea'].map((name) =>
        expect.stringContaining(`${name}.php: the rule toy/quote failed`),
      ),
    );
  });
});

describe('a rule for the whole project', () => {
  const steps = [...'abcde'].map((name, index) => rename(name, 'bcdef'[index]));

  function seeing(word, texts) {
    return defineRule({
      ...described,
      id: 'toy/whole',
      checkProject({ sources, report }) {
        const file = sources.text('f.php');
        const start = file.text.indexOf(word);
        texts.push(file.text.slice('<?php '.length));
        if (start >= 0) report(file, { start, end: start + 1 }, 'Seen.', start);
      },
    });
  }

  test('with no transform sees the first text and the last', async () => {
    const texts = [];
    const { findings } = await fixWith([...steps, seeing('f()', texts)], { 'f.php': '<?php a();' });
    expect(texts).toEqual(['a();', 'f();']);
    expect(findings).toMatchObject([{ rule: 'toy/whole' }]);
  });

  test('waits once it has no fix, and still fixes what the others have left', async () => {
    const texts = [];
    const whole = defineTransform(seeing('f()', texts), {
      explanation: '',
      fix: (start, { file }) => safe(editOf(file, { start, end: start + 1 }, 'y')),
    });
    const result = await fixWith([...steps, whole, rename('y', 'z')], { 'f.php': '<?php a();' });
    expect(texts).toEqual(['a();', 'b();', 'f();', 'y();', 'z();']);
    expect(result).toMatchObject({ texts: { 'f.php': '<?php z();' }, findings: [], errors: [] });
  });
});

describe('in a run of many files', () => {
  test('a file is fixed from the tree that it was checked with', async () => {
    const parse = vi.spyOn(Sources.prototype, 'parse');
    const { texts } = await fixWith(
      [rename('a', 'b')],
      tenFiles(`<?php a(); // ${'long '.repeat(12_000)}`),
    );
    // Once before the fix, and once to see that nothing is left.
    expect(parse.mock.calls.filter(([path]) => path === 'f0.php')).toHaveLength(2);
    expect(texts['f0.php']).toMatch(/^<\?php b\(\);/);
    parse.mockRestore();
  });

  test("another file's fix is not lost from one that was fixed ahead", async () => {
    const append = onCall('append', (call, { edit, sources }) => {
      const other = sources.text('f0.php');
      return safe(
        edit.replace(call.callee, 'done'),
        insertionAt(other, other.text.length, ' c();'),
      );
    });
    const { texts } = await fixWith([rename('a', 'b'), append], {
      ...tenFiles('<?php a();'),
      'last.php': '<?php append();',
    });
    expect(texts).toMatchObject({ 'f0.php': '<?php b(); c();', 'f1.php': '<?php b();' });
  });

  test.each([
    ['an error inside a body', 'function f() { a(); } function g() { keep(); }', 'a b'],
    ['a quote that runs into an untouched body', "a(); function g() { keep('x'); }", "'"],
    ['an untouched body that becomes a class', 'a(); function g() { keep(); }', null],
  ])('verification notices %s', async (_, code, text) => {
    const breaking = onCall('a', (call, { file, edit }) => {
      const start = file.text.indexOf('function g()');
      const asClass = editOf(file, { start, end: start + 'function g()'.length }, 'class G');
      return safe(text === null ? asClass : edit.replace(call.callee, text));
    });
    const { texts, errors } = await fixWith([breaking], tenFiles(`<?php ${code}`));
    expect(texts).toEqual({});
    expect(errors[0]).toContain('would not parse');
  });
});

test.each([0, 1, 2, 7, 200])(
  'threads take each of %i files once, whichever comes first',
  (count) => {
    const paths = Array.from({ length: count }, (_, n) => `${n}.php`);
    const claims = claimsFor(paths, 3);
    const shares = [1, 0, 2].map((thread) => [...claimBatches(claims, thread)].flat());
    expect(shares.flat().sort()).toEqual(paths.toSorted());
    expect(shares.filter((share) => share.length > 0)).toHaveLength(Math.min(count, 3));
  },
);
