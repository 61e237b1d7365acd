import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Set by the build. The digest is of the sources, since a checkout changes without a new version. */
declare const BUILT: { version: string; digest: string } | undefined;

const built = typeof BUILT === 'object' ? BUILT : undefined;

/** A file of phplx's own package. All built code lies directly in dist/. */
export function packageFile(...parts: string[]): string {
  // In a CommonJS build it is a path.
  const url = import.meta.url;
  const here = url.startsWith('file:') ? fileURLToPath(url) : url;
  return join(here, built ? '../..' : '../../..', ...parts);
}

export const VERSION: string =
  built?.version ?? JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version;
export const BUILD = built ? `${VERSION}-${built.digest}` : VERSION;
