/** The entry of dist/worker.js, which each worker thread runs. */
import { runWorker } from '../src/engine/index.ts';
import { BUILT_IN_PACKS } from '../transforms/index.ts';

await runWorker(BUILT_IN_PACKS);
