/** The files with which a Node runs phplx: the build, and the libraries that it loads from disk. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';

const OWN = ['bin/phplx.js', 'bin/package.json', 'data', 'dist', 'package.json', 'LICENSE'];
const LIBRARIES = ['prettier', '@prettier/plugin-php', '@viz-js/viz'].map(
  (name) => `node_modules/${name}`,
);

/** Plug-ins are compiled by esbuild. Its native build serves this platform, and its WebAssembly build any. */
export function copyRuntime(target: string, esbuild: 'native' | 'portable'): void {
  const copy = (from: string, to = from) =>
    cpSync(from, join(target, to), {
      recursive: true,
      filter: (path) => !/\.map$|\.d\.ts$/.test(path),
    });
  for (const path of [...OWN, ...LIBRARIES]) copy(path);
  if (esbuild === 'portable') copy('node_modules/esbuild-wasm', 'node_modules/esbuild');
  else for (const path of ['node_modules/esbuild', 'node_modules/@esbuild']) copy(path);
}
