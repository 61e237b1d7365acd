import { isUtf8 } from 'node:buffer';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import * as v from 'valibot';
import { conflictMarkerIn, SourceText, toText } from '#syntax';
import { didYouMean, UsageError } from './usage-error.ts';

/** Reads JSON as editors save it: with a byte-order mark, in UTF-16, with comments. */
export function parseJson(path: string, bytes: string): unknown {
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(path, text, bytes);
  }
}

/** Nothing says which code page a file is in, so its strings must not find their way into code. */
export function requireUnicode(path: string, bytes: string): void {
  if (utf16Of(bytes)) return;
  const index = bytes.split('\n').findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  if (index >= 0)
    throw new UsageError(`${path}:${index + 1}: this is not UTF-8; save the file as UTF-8.`);
}

export function decodeText(bytes: string): string {
  const encoding = utf16Of(bytes);
  if (!encoding) return toText(bytes.replace(/^\xef\xbb\xbf/, ''));
  return new TextDecoder(encoding).decode(Buffer.from(bytes, 'latin1'));
}

function utf16Of(bytes: string): 'utf-16le' | 'utf-16be' | undefined {
  if (/^(?:\xff\xfe|[^\0]\0)/.test(bytes)) return 'utf-16le';
  return /^(?:\xfe\xff|\0[^\0])/.test(bytes) ? 'utf-16be' : undefined;
}

function parseLeniently(path: string, text: string, bytes: string): unknown {
  const { value, errors } = parseWithComments(path, text);
  const [first] = errors;
  if (!first) return value;
  // In Shift JIS, half of a character can look like a backslash.
  requireUnicode(path, bytes);
  if (text.trim() === '') throw new UsageError(`${path}: the file is empty.`);
  const source = new SourceText(path, text);
  const conflict = conflictMarkerIn(text);
  if (conflict)
    throw new UsageError(`${path}:${source.lineOf(conflict.offset)}: ${conflict.message}.`);
  const line = source.lineOf(first.offset);
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new UsageError(`${path}:${line}: this is not valid JSON (${cause}).`);
}

function parseWithComments(path: string, text: string): { value: unknown; errors: ParseError[] } {
  const errors: ParseError[] = [];
  try {
    return { value: parse(text, errors, { allowTrailingComma: true }), errors };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UsageError(`${path}: it is nested too deeply.`);
  }
}

/** Checks a value against a schema. `place` names the file, and `keys` the way to the value. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  place: string,
  keys: readonly (string | number)[] = [],
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  // A mistyped key also makes the right one missing; the typo is the better message.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const inner = (issue.path ?? []).map(({ key }) => key as string | number);
  throw new UsageError(`${place}: ${explain(issue, schema, keys, inner)}`);
}

function explain(
  issue: v.BaseIssue<unknown>,
  schema: v.GenericSchema,
  outer: readonly (string | number)[],
  inner: (string | number)[],
): string {
  const subject = spell([...outer, ...inner]) || 'the file';
  if (issue.expected === 'never') {
    const known = Object.keys(schemaAt(schema, inner.slice(0, -1))?.entries ?? {});
    return `there is no key ${subject}. ${didYouMean(String(inner.at(-1)), known)}`;
  }
  if (issue.input === undefined) return `${subject} is missing.`;
  if (issue.kind === 'validation') return `${subject} ${issue.message}.`;
  return `${subject} must be ${issue.expected?.toLowerCase()}, not ${issue.received}.`;
}

interface Container {
  entries?: Record<string, Container>;
  wrapped?: Container;
  item?: Container;
  value?: Container;
}

function schemaAt(schema: object, keys: (string | number)[]): Container | undefined {
  let current: Container | undefined = schema;
  while (current?.wrapped) current = current.wrapped;
  const [key, ...rest] = keys;
  if (key === undefined || !current) return current;
  const next = current.entries?.[key] ?? current.item ?? current.value;
  return next && schemaAt(next, rest);
}

function spell(keys: (string | number)[]): string {
  const parts = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return keys.length > 0 ? `"${parts.join('').replace(/^\./, '')}"` : '';
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
