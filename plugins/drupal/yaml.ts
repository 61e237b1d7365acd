import { type Document, parseDocument } from 'yaml';

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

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

/** Nothing where an alias has no anchor. */
export function dataOf(document: Document): unknown {
  try {
    return document.toJS();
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
