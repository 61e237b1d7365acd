import { createRequire } from 'node:module';

export const VERSION: string = createRequire(import.meta.url)('#package').version;

/** Set by the build to a digest of the sources, since a checkout changes without a new version. */
declare const SOURCE_DIGEST: string | undefined;

export const IS_BUILT = typeof SOURCE_DIGEST === 'string';
export const BUILD = IS_BUILT ? `${VERSION} ${SOURCE_DIGEST}` : VERSION;
