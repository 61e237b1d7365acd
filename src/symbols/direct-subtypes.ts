import type { ClassInfo } from './class-info.ts';
import { directAncestorNames } from './project-index.ts';
import type { Symbols } from './symbols.ts';

/** The project's classes that name this one themselves, after `extends`, `implements` or `use`. */
export function directSubtypesOf(symbols: Symbols, info: ClassInfo): ClassInfo[] {
  return symbols
    .descendantsOf(info)
    .filter(({ summary }) => directAncestorNames(summary).some((name) => info.is(name)));
}
