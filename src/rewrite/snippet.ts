/** A pattern or a replacement: a piece of PHP, parsed on its own. */

import { UsageError } from '#project';
import type { Argument, ArrayItem, Node, PhpFile } from '#syntax';
import { descendantsOf, NEWEST_PHP, PhpSyntaxError, parseDialect, toText } from '#syntax';

export interface Snippet {
  file: PhpFile;
  kind: 'expression' | 'statements' | 'attribute';
  /** One expression, one attribute, or any number of statements. */
  nodes: Node[];
}

/**
 * `text` is bytes. Without a `;` at its end it is an expression. `role` names it in an error, as "the
 * pattern". With `kind`, an expression and a statement that holds only an expression stand for each other.
 */
export function parseSnippet(text: string, role: string, kind?: Snippet['kind']): Snippet {
  const code = text.replace(/^\s*<\?php\s/, '').replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
  const isAttribute = code.startsWith('#[') && code.endsWith(']');
  const file = parse(
    isAttribute ? `${code}\nfunction f() {}` : `${code}${/[;}]$/.test(code) ? '\n' : ''};`,
    role,
    code,
  );
  if (isAttribute) {
    const nodes = file.nodesOf('attribute').slice();
    if (nodes.length > 1)
      throw new UsageError(`${role} must be one attribute, not ${nodes.length}.`);
    return { file, kind: 'attribute', nodes };
  }
  const nodes = file.root.statements.filter((statement) => statement.kind !== 'emptyStatement');
  const [first, second] = nodes;
  const isExpression = kind ? kind === 'expression' : !code.endsWith(';');
  if (isExpression && first?.kind === 'expressionStatement' && !second)
    return { file, kind: 'expression', nodes: [first.expression] };
  return { file, kind: 'statements', nodes };
}

function parse(source: string, role: string, shown: string): PhpFile {
  try {
    return parseDialect(role, `<?php\n${source}`, { version: NEWEST_PHP, shortTags: false });
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    throw new UsageError(`${role} is no valid PHP (${toText(error.message)}): ${toText(shown)}`);
  }
}

/** Every node of a snippet, parents first. */
export function nodesIn({ nodes }: Pick<Snippet, 'nodes'>): Node[] {
  return nodes.flatMap((node) => descendantsOf(node));
}

/** The name of a variable or of a closure's parameter, which a pattern binds alike. */
export function variableNameOf(node: Node): string | undefined {
  if (node.kind === 'variable') return node.name;
  return node.kind === 'identifier' && node.parent?.kind === 'parameter' ? node.text : undefined;
}

/** The `rest` of a `...$rest` that ends a list of arguments or an array. */
export function restNameOf(item: Node | null | undefined): string | undefined {
  if (item?.kind !== 'argument' && item?.kind !== 'arrayItem') return undefined;
  return item.isSpread && item.value.kind === 'variable' ? item.value.name : undefined;
}

/** The items of an argument list or an array. Nothing for any other node, and for `[, $b]`. */
export function listItemsOf(node: Node): ListItem[] | undefined {
  if (node.kind === 'argumentList') return node.isFirstClassCallable ? undefined : node.items;
  return node.kind === 'array' && !node.items.includes(null)
    ? (node.items as ArrayItem[])
    : undefined;
}

export type ListItem = Argument | ArrayItem;
