import { createRequire } from 'node:module';

/** Set by the build. The digest is of the sources, since a checkout changes without a new version. */
declare const BUILT: { version: string; digest: string } | undefined;

const built = typeof BUILT === 'object' ? BUILT : undefined;

export const VERSION: string = built?.version ?? createRequire(import.meta.url)('#package').version;
export const IS_BUILT = built !== undefined;
export const BUILD = built ? `${VERSION}-${built.digest}` : VERSION;
