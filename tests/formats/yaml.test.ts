import { describe, expect, it } from 'vitest';
import { type ConfigNode, dataOf, nodeAt } from '../../src/formats/config-tree.ts';
import { parseYaml } from '../../src/formats/yaml.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import { SourceText } from '../../src/syntax/source-text.ts';

const parse = (bytes: string) => parseYaml(new SourceText('a.yml', bytes));

function treeOf(bytes: string): ConfigNode {
  const tree = parse(bytes);
  if (tree.kind === 'invalid') throw new Error(tree.problem);
  return tree;
}

describe('parseYaml', () => {
  it.each([
    ['LF', '', '\n'],
    ['CRLF and a byte-order mark', '\ufeff', '\r\n'],
    ['CR', '', '\r'],
  ])('gives byte ranges after wide characters, with %s', (_, mark, ending) => {
    const lines = ['orm: # é 😀', "  App: { naïve: ü, type: 'annotation' }", ''];
    const bytes = toBytes(mark + lines.join(ending));
    const mapping = nodeAt(treeOf(bytes), 'orm', 'App');
    const entries = mapping?.kind === 'map' ? mapping.entries : [];
    const written = entries.flatMap(({ key, value }) =>
      [key, value].map((node) => bytes.slice(node?.start, node?.end)),
    );
    expect(written).toEqual(['naïve', 'ü', 'type', "'annotation'"].map(toBytes));
    expect(entries[0]?.value).toMatchObject({ value: toBytes('ü') });
  });

  it("reads Symfony's tags and unquoted parameters", () => {
    const tree = treeOf(
      'a: !tagged_iterator app.handler\n!php/const A::B: [%x%/y, !service { class: C }]\nd: %e%\n',
    );
    expect(dataOf(tree)).toEqual({ a: 'app.handler', 'A::B': ['%x%/y', { class: 'C' }], d: '%e%' });
    expect(nodeAt(tree, 'a')?.tag).toBe('!tagged_iterator');
  });

  it('follows aliases and merges, where the first to give a key wins', () => {
    const tree = treeOf('a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: *a');
    expect(dataOf(tree)).toMatchObject({ c: { x: 3, y: 1, z: 2 } });
    expect(nodeAt(tree, 'd')).toBe(nodeAt(tree, 'a'));
  });

  it('says where an alias stands in a list', () => {
    const list = nodeAt(treeOf('a: &a 1\nb: [2, *a]'), 'b');
    expect(list).toMatchObject({ itemRanges: [{ start: 12 }, { start: 15, end: 17 }] });
  });

  it('reads a file of comments as null', () => {
    expect(dataOf(treeOf('# services:\n'))).toBeNull();
  });

  const multiplying = Array.from(
    { length: 30 },
    (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`,
  );
  it.each([
    ['a: 1\nb: [1\n', /^a\.yml is not valid YAML on line 3 \(flow sequence/],
    ['a: &a [*a]', /no anchor is complete before the alias \*a/],
    [`k0: &k0 1\n${multiplying.join('\n')}`, /aliases repeat too much/],
    ['a\0:\0', /UTF-16/],
    ['a: 1\n---\nb: 2', /more than one document/],
    ['['.repeat(5_000), /not valid YAML/],
  ])('says why file %# is invalid', (bytes, problem) => {
    expect(parse(bytes)).toMatchObject({ problem: expect.stringMatching(problem) });
  });
});
