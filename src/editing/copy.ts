import type { Symbols } from '#symbols';
import { descendantsOf, type Name, type Node, type PhpFile } from '#syntax';
import { className, type Piece } from './code.ts';

/**
 * A node's text for use in another file, which imports the classes in it. Gives nothing where it
 * would mean something else there, as `self::A` and `__DIR__` would.
 */
export function copyOf(symbols: Symbols, file: PhpFile, node: Node): Piece[] | undefined {
  const pieces: Piece[] = [];
  let start = node.start;
  for (const part of descendantsOf(node)) {
    if (part.kind === 'magicConstant') return undefined;
    if (part.kind !== 'name') continue;
    if (part.resolved === 'self' || part.resolved === 'parent') return undefined;
    pieces.push(file.textOf({ start, end: part.start }), portable(symbols, part));
    start = part.end;
  }
  return [...pieces, file.textOf({ start, end: node.end })];
}

/** A bare function or constant is its namespace's own if there is one, and else the global one. */
function portable(symbols: Symbols, { role, resolved, fallback, text }: Name): Piece {
  if (role === 'class') return resolved === 'static' ? text : className(resolved);
  if (!fallback) return resolved === text && !text.includes('\\') ? text : `\\${resolved}`;
  const own = role === 'function' ? symbols.findFunction(resolved) : symbols.findConstant(resolved);
  return own ? `\\${resolved}` : text;
}
