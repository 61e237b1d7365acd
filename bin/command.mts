/** The entry of dist/command.js, which phplx.js launches. */
import { main } from '../src/cli/index.ts';
import { packageFile } from '../src/project/index.ts';
import { BUILT_IN_PACKS } from '../transforms/index.ts';

export function start(): Promise<void> {
  return main({ packs: BUILT_IN_PACKS, workerScript: packageFile('dist/worker.js') });
}
