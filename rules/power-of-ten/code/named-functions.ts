/** Named functions and methods, to which the closures inside them belong. */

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

export function namedFunctionAround(node: Node): NamedFunction | undefined {
  const holder = enclosing(node, 'function', 'method', 'hook');
  return holder?.kind === 'hook' ? undefined : holder;
}

/** The nodes that run as part of this code, so not those of a function or method declared in it. */
export function codeIn(root: Node): Node[] {
  return descendantsOf(root, ({ kind }) => !['function', 'method', 'hook'].includes(kind));
}

/** For each function and method with a body, in order, the wanted nodes among its own code. */
export function codeByFunction<Wanted extends Node>(
  file: PhpFile,
  isWanted: (node: Node) => node is Wanted,
): Map<NamedFunction, Wanted[]> {
  const code = new Map<NamedFunction, Wanted[]>();
  const open: { holder: Node; body: Range | null; found: Wanted[] }[] = [];
  for (const node of file.nodes) {
    while (node.start >= (open.at(-1)?.holder.end ?? Infinity)) open.pop();
    if (node.kind === 'function' || node.kind === 'method' || node.kind === 'hook') {
      const found: Wanted[] = [];
      open.push({ holder: node, body: node.body, found });
      if (node.kind !== 'hook' && node.body) code.set(node, found);
    }
    const inner = open.at(-1);
    if (inner?.body && node.start >= inner.body.start && isWanted(node)) inner.found.push(node);
  }
  return code;
}

export function nameOf(node: NamedFunction, { symbols, file }: FileAnalysis): string {
  return node.kind === 'function' ? `${node.fullName}()` : `${symbols.methodOf(node, file)}`;
}
