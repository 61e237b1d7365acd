import { type Call, foldCase } from '#syntax';
import type { Symbols } from './symbols.ts';

/** The full name, in lower case. A function that nothing declares is taken to be global. */
export function calledFunction(symbols: Symbols, { callee }: Call): string | undefined {
  if (callee.kind !== 'name') return undefined;
  return foldCase(symbols.findFunction(callee)?.name ?? callee.fallback ?? callee.resolved);
}
