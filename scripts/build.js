// Bundles the sources into dist/, since Node starts much faster on a few files than on hundreds.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { sourceDigest } from './source-digest.js';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    worker: 'src/engine/threads/worker.ts',
    index: 'src/api/index.ts',
    testing: 'src/testing/index.ts',
  },
  outdir: 'dist',
  bundle: true,
  // Node scans all that it loads, and indentation is a third of it.
  minifyWhitespace: true,
  lineLimit: 200,
  define: { SOURCE_DIGEST: JSON.stringify(sourceDigest()) },
  // What is imported lazily, such as a pack that is off, gets a file of its own.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  external: ['esbuild', 'prettier', '@prettier/plugin-php', '@php-wasm/*'],
  // The bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
await import('./build-page.js');
// Only a package needs type declarations, and they would slow every other build.
if (process.env.npm_lifecycle_event === 'prepare') await import('./build-types.js');
