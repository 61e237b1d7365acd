// Writes the type declarations of `phplx` and `phplx/testing`. An argument names another folder.
import { execFileSync } from 'node:child_process';

const outDir = process.argv[2] ?? 'dist/types';
const words = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json', '--outDir', outDir];
execFileSync(process.execPath, words, { stdio: 'inherit' });
