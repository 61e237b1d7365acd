import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBlade } from '../../rules/blockstudio/templates/blade.ts';
import { blockTagsIn } from '../../rules/blockstudio/templates/block-tags.ts';
import { readTwig } from '../../rules/blockstudio/templates/twig.ts';
import { type JsonNode, parseJsonTree } from '../../src/api/index.ts';
import { toBytes, toText } from '../../src/syntax/bytes.ts';
import { SourceText } from '../../src/syntax/source-text.ts';
import { fuzzSettings } from '../fuzz-settings.ts';

const RUNS = fuzzSettings(10, 2000);
const PIECES = [
  ...`{{ }} {% %} {# #} {{-- --}} {!! !!} @ @if( @php @endphp @verbatim <?php ?> ( ) [ ] { } " ' \\
    #{ a a.key $a $a['key'] . = => fn for in endfor set verbatim <bs:a-b <block name= /> > <!-- -->
    /* // \xff \0`.split(/[ \n]+/),
  ' ',
  '\n',
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' });
const READERS = Object.entries({ readTwig, readBlade });

test.each(READERS)('%s answers for any text, with true ranges', (_name, read) => {
  let found = 0;
  const property = fc.property(soup, (pieces) => {
    const text = pieces.join('');
    const { reads, markup } = read(text);
    expect(markup).toHaveLength(text.length);
    for (const { start, end, name } of [
      ...reads,
      ...blockTagsIn(markup).flatMap((tag) => tag.attributes),
    ]) {
      expect(markup.slice(start, end) === name || text.slice(start, end) === name).toBe(true);
      found++;
    }
  });
  fc.assert(property, RUNS);
  expect(found).toBeGreaterThan(0);
});

test.each(READERS)('%s gets through long runs of what is never closed', (_name, read) => {
  for (const piece of PIECES) {
    const text = `{{ ${`${piece} `.repeat(3000)} }}`;
    expect(() => blockTagsIn(read(text).markup)).not.toThrow();
  }
});

function treeOf(bytes: string) {
  return parseJsonTree(new SourceText('block.json', bytes));
}

function plainOf(node: JsonNode): unknown {
  if (node.kind === 'array') return node.items.map(plainOf);
  if (node.kind === 'string') return toText(node.value);
  if (node.kind !== 'object') return node.kind === 'null' ? null : node.value;
  return Object.fromEntries([...node.members].map(([key, value]) => [toText(key), plainOf(value)]));
}

test('the JSON tree holds what JSON.parse gives', () => {
  const property = fc.property(fc.json({ stringUnit: 'grapheme' }), (text) => {
    expect(plainOf(treeOf(toBytes(text)) as JsonNode)).toEqual(JSON.parse(text));
  });
  fc.assert(property, fuzzSettings(10, 300));
});

test('the JSON tree refuses what JSON.parse refuses', () => {
  const piece = fc.constantFrom(...'{}[]",:01-.e \n\t\f\\/', '"a"', 'true');
  const isJson = (text: string) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  const property = fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
    expect(treeOf(text).kind !== 'invalid').toBe(isJson(text));
  });
  fc.assert(property, RUNS);
});

test.each([
  ['\xef\xbb\xbf{}', 'byte-order mark'],
  ['\xff\xfe{\0}\0', 'UTF-16'],
  ['{\n"a": "\xe9"}', 'not UTF-8'],
  ['', 'empty'],
  ['[NaN]', 'NaN is no JSON value'],
  ['['.repeat(100_000), 'deeper than 512'],
])('the JSON tree names the cause, case %#', (bytes, cause) => {
  expect(treeOf(bytes)).toMatchObject({ kind: 'invalid', cause: expect.stringContaining(cause) });
});
