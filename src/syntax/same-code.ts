/** Checks that reformatting a file changed nothing but its layout. */
import { foldCase } from './bytes.ts';
import type { Node } from './nodes.ts';
import type { PhpFile } from './php-file.ts';
import { keywordValue } from './queries.ts';

const LAYOUT_FIELDS = new Set(['start', 'end', 'parent']);

/**
 * Whether two files have the same syntax tree, the same text outside PHP tags, and the same
 * comments.
 */
export function isSameCode(first: PhpFile, second: PhpFile): boolean {
  return describe(first) === describe(second);
}

/**
 * Lists the nodes in order. Each refers to its children by their numbers, so equal lists mean equal
 * trees.
 */
function describe(file: PhpFile): string {
  const nodes = file.nodes.filter(isCompared);
  const numbers = new Map<unknown, number>(nodes.map((node, index) => [node, index]));
  const rows = nodes.map((node) => describeNode(node, file, numbers));
  const comments = file.comments.map((comment) => file.textOf(comment).replace(/[ \t\r\n]+/g, ''));
  return JSON.stringify([rows, comments]);
}

/**
 * False for the nodes that a formatter may add, drop or move: the `()` of `new A()`, a stray `;`,
 * modifiers, and the braces around a single statement.
 */
function isCompared(node: Node): boolean {
  if (node.kind === 'argumentList') return node.items.length > 0 || node.isFirstClassCallable;
  if (node.kind === 'block') return !hasOneStatement(node);
  return !['emptyStatement', 'modifier', 'attributeGroup'].includes(node.kind);
}

function hasOneStatement(node: Node): boolean {
  return node.kind === 'block' && node.statements.length === 1;
}

function describeNode(node: Node, file: PhpFile, numbers: Map<unknown, number>): unknown {
  if (node.kind === 'inlineHtml') return file.textOf(node);
  if (node.kind === 'haltCompiler') return file.text.slice(node.end);
  // A JavaScript number is exact only up to 53 bits, so larger integers are compared as text.
  if (node.kind === 'int' && !Number.isSafeInteger(node.value)) return foldCase(file.textOf(node));
  if (
    node.kind === 'name' &&
    node.parent?.kind === 'constantFetch' &&
    keywordValue(node.parent) !== undefined
  ) {
    return foldCase(node.text);
  }
  const serialize = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(serialize).filter((each) => each !== undefined);
    if (typeof value !== 'object' || value === null) return value;
    const child = value as Node;
    if (child.kind === 'block' && hasOneStatement(child)) return serialize(child.statements[0]);
    return child.kind === 'attributeGroup' ? serialize(child.attributes) : numbers.get(child);
  };
  const modifiers = 'modifiers' in node ? node.modifiers.map(({ name }) => name).sort() : [];
  const fields = Object.entries(node).filter(([key]) => !LAYOUT_FIELDS.has(key));
  return [modifiers, keywordOf(node, file), fields.map(([, value]) => serialize(value) ?? null)];
}

/**
 * A keyword that matters but that the node's compared fields lack, such as `require` against
 * `include`.
 */
function keywordOf(node: Node, file: PhpFile): string | undefined {
  if (node.kind === 'traitAlias') return node.modifier?.name;
  return node.kind === 'include' ? /^\w+/.exec(foldCase(file.textOf(node)))?.[0] : undefined;
}
