/** Named functions and methods, to which the closures inside them belong. */
import {
  descendantsOf,
  enclosing,
  type FileAnalysis,
  type Node,
  type NodeOf,
} from '../../src/api/index.ts';

export type NamedFunction = NodeOf<'function' | 'method'>;

export function namedFunctionAround(node: Node): NamedFunction | undefined {
  const holder = enclosing(node, 'function', 'method', 'hook');
  return holder?.kind === 'hook' ? undefined : holder;
}

/** The nodes that run as part of this code, so not those of a function or method declared in it. */
export function codeIn(root: Node): Node[] {
  return descendantsOf(root, ({ kind }) => !['function', 'method', 'hook'].includes(kind));
}

export function nameOf(node: NamedFunction, { symbols, file }: FileAnalysis): string {
  return node.kind === 'function' ? `${node.fullName}()` : `${symbols.methodOf(node, file)}`;
}
