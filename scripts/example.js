// Previews the fixes on example/. A preview that has fixes to show exits with 1, which is no failure here.
import { spawnSync } from 'node:child_process';

const words = ['../bin/phplx.js', 'fix', '--dry-run', '--no-cache'];
const { status } = spawnSync(process.execPath, words, { cwd: 'example', stdio: 'inherit' });
process.exitCode = status === 1 ? 0 : 1;
