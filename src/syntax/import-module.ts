/**
 * `import()` for what is no part of the build. The command is one script that V8 compiles from its
 * cache, where Node offers no `import()`, so the build keeps this file apart.
 */
export function importModule<Exports>(specifier: string): Promise<Exports> {
  return import(specifier);
}
