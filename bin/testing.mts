/** The entry of `phplx/testing`. Its published types are in src/testing/contract.ts. */
import { pluginCases, type TestCase, type TestOptions } from '../src/testing/index.ts';
import { BUILT_IN_PACKS } from '../transforms/index.ts';

export function fixtureCases(folder: string, options: TestOptions = {}): TestCase[] {
  return pluginCases(BUILT_IN_PACKS, folder, options);
}
