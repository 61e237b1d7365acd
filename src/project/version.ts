import { createRequire } from 'node:module';

export const VERSION: string = createRequire(import.meta.url)('#package').version;

/** Set by the build to a digest of the sources, since a checkout changes without a new version. */
declare const SOURCE_DIGEST: string | undefined;

export const BUILD = `${VERSION} ${typeof SOURCE_DIGEST === 'string' ? SOURCE_DIGEST : ''}`;
