// Writes the type declarations of `phplx` and `phplx/testing`. An argument names another folder.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const outDir = process.argv[2] ?? 'dist/types';
const words = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json', '--outDir', outDir];
execFileSync(process.execPath, words, { stdio: 'inherit' });

// The declarations import `#syntax` and the like, which the nearest package.json must resolve.
const { imports } = JSON.parse(readFileSync('package.json', 'utf8'));
const declared = Object.entries(imports).map(([name, path]) => [name, path.replace(/ts$/, 'd.ts')]);
const manifest = { type: 'module', imports: Object.fromEntries(declared) };
writeFileSync(`${outDir}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
