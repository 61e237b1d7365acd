import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * Defined by scripts/build.js. The digest is a hash of phplx's sources, so that a development build
 * never reads the cache of another build with the same version.
 */
declare const BUILT: { version: string; digest: string } | undefined;

const built = typeof BUILT === 'object' ? BUILT : undefined;

/** The absolute path of a file in phplx's own npm package, whether run from dist/ or from src/. */
export function packageFile(...parts: string[]): string {
  // In the CommonJS build, `import.meta.url` is replaced by a plain path.
  const url = import.meta.url;
  const here = url.startsWith('file:') ? fileURLToPath(url) : url;
  return join(here, built ? '../..' : '../../..', ...parts);
}

export const VERSION: string =
  built?.version ?? JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version;
export const BUILD = built ? `${VERSION}-${built.digest}` : VERSION;
