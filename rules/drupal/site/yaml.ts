import { type Document, parseDocument } from 'yaml';
import type { SourceText } from '#syntax';

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

/** The library's own 100 is few for a large module; this still stops aliases that multiply. */
const MOST_ALIASES = 10_000;

/**
 * Ranges are offsets in the bytes: a byte-order mark becomes a comment of the same length. As for
 * Drupal's own parser, a lone CR ends a line.
 */
export function parseYaml(bytes: string): Document.Parsed {
  return parseDocument(bytes.replace(BYTE_ORDER_MARK, '# \n').replace(/\r(?!\n)/g, '\n'), {
    uniqueKeys: false,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  });
}

/** A file's data, or why it has none. */
export function readYaml(file: SourceText): { data?: unknown; problem?: string } {
  const { path, text } = file;
  if (text.includes('\0')) {
    return {
      problem: `${path} is in UTF-16 or UTF-32, which Drupal cannot read; save it as UTF-8`,
    };
  }
  const document = parseYaml(text);
  const [error] = document.errors;
  if (error) return { problem: `${path} is not valid YAML on line ${file.lineOf(error.pos[0])}` };
  const data = dataOf(document);
  return data === undefined
    ? { problem: `${path} has an alias that cannot be followed` }
    : { data };
}

/** Entries that share an anchor become separate copies. Nothing for a broken or circular alias. */
export function dataOf(document: Document): unknown {
  try {
    return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MOST_ALIASES })));
  } catch {
    return undefined;
  }
}

export function asMap(value: unknown): Record<string, unknown> {
  const isMap = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isMap ? (value as Record<string, unknown>) : {};
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
