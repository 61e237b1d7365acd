import { execFileSync } from 'node:child_process';

/** End-to-end tests run the built command, which must not be older than the sources. */
export function setup(): void {
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
}
