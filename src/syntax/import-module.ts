/**
 * Does what `import()` does, for a module that is not bundled, such as prettier or a user's rule.
 * The command is one script that runs from V8's code cache, where Node offers no `import()`, so the
 * build keeps this file out of the bundle.
 */
export function importModule<Exports>(specifier: string): Promise<Exports> {
  return import(specifier);
}
