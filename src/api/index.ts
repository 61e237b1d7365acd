/** All that an author of rules can import from `phplx`. Each export is a promise. */
export * from './core.ts';
export * from './declarations.ts';
export * from './documents.ts';
export * from './usage.ts';
