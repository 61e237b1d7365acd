/** `@testWith`, whose rows of JSON go on for as long as the lines start with `[`. */
import { type JsonNode, parseJsonTree } from '#formats';
import type { Value } from '#symbols';
import { SourceText } from '#syntax';
import {
  type Annotation,
  annotationAt,
  asAttributes,
  invalid,
  type Meaning,
} from './annotation.ts';
import { attribute, type MetadataAttribute } from './attributes.ts';

const TAG = /@testWith(?=[ \t\r\n])/g;
/** A line break and the star of the next line, with one blank after it. */
const MARGIN = /\n[ \t\n]*\*[ \t\n]?/g;

/** PHPUnit reads the first of these alone, and only on a method that has no other data. */
export function readTestWith(doc: string): Annotation[] {
  return [...doc.matchAll(TAG)].map(({ 0: tag, index: start }) => {
    const rows = rowsOf(doc.slice(start + tag.length));
    const end = rows.reduce((from, row) => doc.indexOf(row, from) + row.length, start + tag.length);
    return annotationAt(doc, 'testWith', { start, end }, meaningOf(rows));
  });
}

/** As in PHPUnit, a row on the docblock's last line keeps the star of the closing `*` and `/`. */
function rowsOf(restOfDocblock: string): string[] {
  const lines = restOfDocblock
    .replaceAll('\r\n', '\n')
    .replace(MARGIN, '\n')
    .slice(0, -1)
    .replace(/^[ \t\n]+/, '')
    .split('\n')
    .map((line) => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ''));
  const count = lines.findIndex((line) => !line.startsWith('['));
  return count < 0 ? lines : lines.slice(0, count);
}

function meaningOf(rows: readonly string[]): Meaning {
  if (rows.length === 0) return invalid('has no row that starts with "["');
  const attributes: MetadataAttribute[] = [];
  for (const row of rows) {
    const converted = attributeForRow(row);
    if (!converted) return invalid(`has the row ${row}, which is not JSON`);
    attributes.push(converted);
  }
  return asAttributes(...attributes);
}

/** `TestWith` where a PHP array says the same, and else `TestWithJson`. Nothing for invalid JSON. */
export function attributeForRow(row: string): MetadataAttribute | undefined {
  const tree = parseJsonTree(new SourceText('row.json', row));
  if (tree.kind === 'invalid') return undefined;
  // A character that the author wrote as `\u00a0` would be invisible in a PHP string.
  const data = row.includes('\\u') ? undefined : decode(tree, row);
  return data ? attribute('TestWith', data) : attribute('TestWithJson', row);
}

/** What `json_decode($row, true)` gives. Nothing where a PHP literal might not be the same value. */
function decode(node: JsonNode, row: string): Value | undefined {
  switch (node.kind) {
    case 'null':
      return { kind: 'null' };
    case 'boolean':
      return { kind: 'bool', value: node.value };
    case 'string':
      return { kind: 'string', value: node.value };
    case 'number':
      return numberOf(node.value, row.slice(node.start, node.end));
    case 'array':
      return arrayOf(
        node.items.map((item) => [null, item]),
        row,
      );
    case 'object':
      return arrayOf([...node.members], row);
  }
}

function numberOf(value: number, written: string): Value | undefined {
  if (!Number.isFinite(value) || Object.is(value, -0)) return undefined;
  if (/[.e]/i.test(written)) return { kind: 'float', value };
  return Number.isSafeInteger(value) ? { kind: 'int', value } : undefined;
}

function arrayOf(entries: [key: string | null, JsonNode][], row: string): Value | undefined {
  const items: { key: Value | null; value: Value }[] = [];
  for (const [key, node] of entries) {
    const value = decode(node, row);
    if (!value) return undefined;
    items.push({ key: key === null ? null : { kind: 'string', value: key }, value });
  }
  return { kind: 'array', items };
}
