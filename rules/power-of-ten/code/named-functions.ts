/**
 * These rules measure named functions and methods. A closure counts as part of the function that
 * contains it.
 */

import type { FileAnalysis } from '#analysis';
import {
  descendantsOf,
  enclosing,
  type Node,
  type NodeOf,
  type PhpFile,
  type Range,
} from '#syntax';

export type NamedFunction = NodeOf<'function' | 'method'>;

/** The function or method that contains the node. Inside a property hook there is none. */
export function enclosingNamedFunction(node: Node): NamedFunction | undefined {
  const declaration = enclosing(node, 'function', 'method', 'hook');
  return declaration?.kind === 'hook' ? undefined : declaration;
}

/** The nodes below `root`, without the insides of any function or method that is declared there. */
export function nodesRunBy(root: Node): Node[] {
  return descendantsOf(root, ({ kind }) => !['function', 'method', 'hook'].includes(kind));
}

/**
 * For each function and method that has a body, the nodes in that body which pass `isWanted`. It
 * takes one pass over the file, with a stack of the declarations around the current node.
 */
export function nodesByFunction<Wanted extends Node>(
  file: PhpFile,
  isWanted: (node: Node) => node is Wanted,
): Map<NamedFunction, Wanted[]> {
  const code = new Map<NamedFunction, Wanted[]>();
  const stack: { declaration: Node; body: Range | null; found: Wanted[] }[] = [];
  for (const node of file.nodes) {
    while (node.start >= (stack.at(-1)?.declaration.end ?? Infinity)) stack.pop();
    if (node.kind === 'function' || node.kind === 'method' || node.kind === 'hook') {
      const found: Wanted[] = [];
      stack.push({ declaration: node, body: node.body, found });
      if (node.kind !== 'hook' && node.body) code.set(node, found);
    }
    const innermost = stack.at(-1);
    if (innermost?.body && node.start >= innermost.body.start && isWanted(node))
      innermost.found.push(node);
  }
  return code;
}

/** How a message names it: `App\send()` or `Mailer::send()`. */
export function describeFunction(node: NamedFunction, { symbols, file }: FileAnalysis): string {
  return node.kind === 'function' ? `${node.fullName}()` : `${symbols.methodOf(node, file)}`;
}
