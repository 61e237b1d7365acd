// Bundles the sources into dist/, since Node starts much faster on a few files than on hundreds.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { sourceDigest } from './source-digest.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  outdir: 'dist',
  bundle: true,
  // Node scans all that it loads, and indentation is a third of it.
  minifyWhitespace: true,
  lineLimit: 200,
  define: { BUILT: JSON.stringify({ version, digest: sourceDigest() }) },
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  logLevel: 'warning',
};
const external = ['esbuild', '@php-wasm/*', '@viz-js/viz'];

/** See src/syntax/import-module.ts. */
const realImport = {
  name: 'real-import',
  setup({ onResolve }) {
    const target = { path: './import-module.cjs', external: true };
    onResolve({ filter: /\/import-module\.ts$/ }, () => target);
  },
};

rmSync('dist', { recursive: true, force: true });

const commonJs = {
  ...common,
  format: 'cjs',
  define: { ...common.define, 'import.meta.url': '__filename' },
};

// The command is one script, the only form whose compiled code Node 20 can keep: see launch.ts.
await build({
  ...commonJs,
  entryPoints: { command: 'bin/command.mts' },
  external,
  plugins: [realImport],
  banner: { js: "(function (module, require, __filename) { 'use strict';" },
  footer: { js: '})' },
});
await build({
  ...commonJs,
  entryPoints: { launch: 'src/cli/launch.ts', 'import-module': 'src/syntax/import-module.ts' },
  outExtension: { '.js': '.cjs' },
});

await build({
  ...common,
  entryPoints: {
    worker: 'bin/worker.mts',
    index: 'src/api/index.ts',
    testing: 'bin/testing.mts',
  },
  // What is imported lazily, such as a pack that is off, gets a file of its own.
  splitting: true,
  format: 'esm',
  external,
  // The bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
});
await import('./build-page.js');
await import('./notices.js');
// Only a package needs type declarations, and they would slow every other build.
if (process.env.npm_lifecycle_event === 'prepare') await import('./build-types.js');
