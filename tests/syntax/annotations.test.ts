import { expect, test } from 'vitest';
import { parseAnnotations } from '../../src/syntax/index.ts';

const parse = (text: string) =>
  parseAnnotations(`/** ${text} */`, 0, (name) => /^[A-Z]/.test(name));

test('a doubled quote is the only escape', () => {
  const [
    {
      arguments: [first],
    },
  ] = parse(String.raw`@Route("a""b\d")`);
  expect(first.value).toMatchObject({ kind: 'string', value: String.raw`a"b\d` });
});

test('keys take = or :, and annotations nest', () => {
  const [
    {
      arguments: [first],
    },
  ] = parse('@A(x={"a": 1, "b" = @B, C::D})');
  expect(first.name).toBe('x');
  expect(first.value.items.map(({ key, value }) => [key?.value, value.kind])).toEqual([
    ['a', 'int'],
    ['b', 'annotation'],
    [undefined, 'constant'],
  ]);
});

test('an @ that is glued to a word, and a plain tag, are no annotations', () => {
  expect(parse('mail@Example.com @param int $a')).toEqual([]);
});

test('a syntax error names what was expected', () => {
  const [node] = parse('@Column(type="string" length=5)');
  expect(node).toMatchObject({ kind: 'malformed', problem: expect.stringContaining('"length"') });
});
