/**
 * JSON with ranges, read as strictly as PHP's `json_decode` reads it. It is for files that PHP will
 * read, such as a block.json, where a rule reports what PHP would stumble over.
 */
import { isUtf8 } from 'node:buffer';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { type Range, type SourceText, toBytes, toText } from '#syntax';
import { describeSyntaxError } from './json-value.ts';

/** As everywhere, offsets count bytes and strings are bytes. */
export type JsonNode = Range &
  (
    | { kind: 'object'; members: ReadonlyMap<string, JsonNode> }
    | { kind: 'array'; items: JsonNode[] }
    | { kind: 'string'; value: string }
    | { kind: 'number'; value: number }
    | { kind: 'boolean'; value: boolean }
    | { kind: 'null' }
  );

/** Where a file stops being JSON. The cause is a clause with no full stop. */
export interface InvalidJson extends Range {
  kind: 'invalid';
  cause: string;
}

/** The default depth of `json_decode`. It also keeps the parser's recursion within the stack. */
const MAX_DEPTH = 512;

export function parseJsonTree({ text }: SourceText): JsonNode | InvalidJson {
  const problem = wrongEncoding(text) ?? excessiveDepth(text);
  if (problem) return problem;
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  const [first] = errors;
  return first ? syntaxError(text, first) : convert(text, root as Node);
}

function invalid(offset: number, cause: string): InvalidJson {
  return { kind: 'invalid', start: offset, end: offset, cause };
}

function wrongEncoding(text: string): InvalidJson | undefined {
  const advice = 'save it as UTF-8 with no byte-order mark';
  if (text.startsWith('\xef\xbb\xbf'))
    return invalid(0, `it starts with a byte-order mark; ${advice}`);
  if (/^(?:\xff\xfe|\xfe\xff|.?\0)/s.test(text))
    return invalid(0, `it is in UTF-16 or UTF-32; ${advice}`);
  if (isUtf8(Buffer.from(text, 'latin1'))) return undefined;
  const line = [...text.matchAll(/.+/g)].find(([bytes]) => !isUtf8(Buffer.from(bytes, 'latin1')));
  return invalid(line?.index ?? 0, `this line is not UTF-8; ${advice}`);
}

function excessiveDepth(text: string): InvalidJson | undefined {
  const closers: string[] = [];
  for (const { 0: token, index } of text.matchAll(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[[\]{}]/g)) {
    if (token === '[' || token === '{') closers.push(token === '[' ? ']' : '}');
    else if (token === closers.at(-1)) closers.pop();
    if (closers.length > MAX_DEPTH)
      return invalid(index, `it nests deeper than ${MAX_DEPTH} levels`);
  }
  return undefined;
}

function syntaxError(text: string, { error, offset, length }: ParseError): InvalidJson {
  const before = text.slice(0, offset).trimEnd();
  const name = printParseErrorCode(error);
  if (text.trim() === '') return invalid(0, 'it is empty');
  if (name === 'InvalidCommentToken') return invalid(offset, 'JSON has no comments');
  if (name === 'InvalidSymbol')
    return invalid(offset, `${text.slice(offset, offset + Math.min(length, 20))} is no JSON value`);
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset)))
    return invalid(before.length - 1, 'a comma follows the last item');
  return invalid(offset, describeSyntaxError(error));
}

function convert(text: string, node: Node): JsonNode {
  const range = { start: node.offset, end: node.offset + node.length };
  const children = node.children ?? [];
  switch (node.type) {
    case 'object':
      return { ...range, kind: 'object', members: new Map(children.map(memberIn(text))) };
    case 'array':
      return { ...range, kind: 'array', items: children.map((item) => convert(text, item)) };
    case 'string':
      return { ...range, kind: 'string', value: bytesOf(text, node) };
    case 'number':
    case 'boolean':
      return { ...range, kind: node.type, value: node.value };
    default:
      return { ...range, kind: 'null' };
  }
}

function memberIn(text: string) {
  return ({ children }: Node): [string, JsonNode] => {
    const [key, value] = children as [Node, Node];
    return [bytesOf(text, key), convert(text, value)];
  };
}

/** The parser saw bytes, so it has mixed them with the characters that `\u` escapes stand for. */
function bytesOf(text: string, { offset, length, value }: Node): string {
  const written = text.slice(offset, offset + length);
  return written.includes('\\u') ? toBytes(JSON.parse(toText(written))) : value;
}
