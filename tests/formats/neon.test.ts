import { describe, expect, it } from 'vitest';
import { type ConfigNode, dataOf, nodeAt, nodesIn, parseNeon } from '#formats';
import { SourceText, toBytes } from '#syntax';

const parse = (text: string) => parseNeon(new SourceText('a.neon', toBytes(text)));

function treeOf(text: string): ConfigNode {
  const tree = parse(text);
  if (tree.kind === 'invalid') throw new Error(tree.problem);
  return tree;
}

describe('parseNeon', () => {
  it.each<[string, unknown]>([
    ['# only a comment\n', null],
    ['a:\n\tb: 1 # one\n\n\t# c: 2\n\td:\ne = yes', { a: { b: 1, d: null }, e: true }],
    ['includes:\n- a.neon\n- b.neon\nlevel: max', { includes: ['a.neon', 'b.neon'], level: 'max' }],
    ['- a: 1\n  b: 2\n-\n  c: 3\n- - 4', [{ a: 1, b: 2 }, { c: 3 }, [4]]],
    ['- a: [\n1\n]\n\tb: 2', [{ a: [1], b: 2 }]],
    ['{a: 1\n  b:, "c":[2, 3,],}', { a: 1, b: null, c: [2, 3] }],
    ['[x, 5: y, z]', { 0: 'x', 5: 'y', 6: 'z' }],
    ["url: it's http://host/#top # gone", { url: "it's http://host/#top" }],
    ['[App\\Level::HIGH, %dir%/a b, @mail]', ['App\\Level::HIGH', '%dir%/a b', '@mail']],
    ['[No, NULL, nO, on, -1, 0x1F, 1.5e2, 1.2.3]', [false, null, 'nO', 'on', -1, 31, 150, '1.2.3']],
    ['no: no', { no: false }],
    [`['a''#\\n', "\\t\\\\\\u00e9\\_"]`, ["a'#\\n", toBytes('\t\\é\u00a0')]],
    ["a: '''\n\tone\n\t\t# two\n\t'''\nb: 1", { a: 'one\n\t# two', b: 1 }],
    ['Mailer(%host%, port: 25)', { name: 'Mailer', arguments: { 0: '%host%', port: 25 } }],
    ['Pool(1)::get', { name: 'Pool', arguments: [1], next: { name: '::get', arguments: [] } }],
  ])('reads %j', (text, expected) => {
    expect(dataOf(treeOf(text))).toEqual(expected);
  });

  it.each([
    ['LF', '', '\n'],
    ['CRLF and a byte-order mark', '\ufeff', '\r\n'],
    ['CR', '', '\r'],
  ])('gives byte ranges after wide characters, with %s', (_, mark, ending) => {
    const text = mark + ['services: # é 😀', "\tmail: Boîte('ü')", ''].join(ending);
    const service = nodeAt(treeOf(text), 'services', 'mail') as ConfigNode;
    const written = nodesIn(service).map(({ start, end }) => toBytes(text).slice(start, end));
    expect(written).toEqual(["Boîte('ü')", 'Boîte', "('ü')", "'ü'"].map(toBytes));
  });

  it.each([
    ['a:\n\tb: 1\n  c: 2', 'line 3 (its indentation mixes tabs and spaces)'],
    ['a: 1\n  b: 2', 'line 2 (bad indentation)'],
    ['a: 1\nb: 2\na: 3', 'line 3 (the key a is there twice)'],
    ['a: [1\nb: 2', 'line 2 (unexpected end of the file)'],
    ['a: b: c', 'line 1 (unexpected :)'],
    ["a: 'b\nc: 1", 'line 1 (a string has no closing quote)'],
    ['a: "App\\Model"', 'line 1 (a string has an unknown escape sequence)'],
    ['"\\uD801"', 'line 1 (a string has an unknown escape sequence)'],
    ['[a]: 1', 'line 1 (a key must be a string or a number)'],
    ['['.repeat(501), 'line 1 (it is nested too deeply)'],
  ])('names the line and the cause for invalid file %#', (text, expected) => {
    expect(parse(text)).toMatchObject({ problem: `a.neon is not valid NEON on ${expected}` });
  });
});
