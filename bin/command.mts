/** The entry of dist/command.js, which phplx.js launches. */
import { FRAMEWORK_PATHS } from '../frameworks/framework-paths.ts';
import { main } from '../src/cli/index.ts';
import { packageFile } from '../src/project/index.ts';
import { BUILT_IN_PACKS } from '../transforms/index.ts';

export function start(): Promise<void> {
  return main({
    packs: BUILT_IN_PACKS,
    frameworkPaths: FRAMEWORK_PATHS,
    workerScript: packageFile('dist/worker.js'),
  });
}
