/** A PHP version as major × 100 + minor: 8.3 is 803. */
export type PhpVersion = number;

export const PHP_VERSIONS: readonly PhpVersion[] = [704, 800, 801, 802, 803, 804, 805];
export const OLDEST_PHP = 704;
export const NEWEST_PHP = 805;

/** Reads `8`, `8.3` or `8.3.12`. */
export function parsePhpVersion(text: string): PhpVersion | undefined {
  const match = /^(\d)(?:\.(\d{1,2})(?:\.\d+)?)?$/.exec(text);
  return match ? Number(match[1]) * 100 + Number(match[2] ?? 0) : undefined;
}

export function formatPhpVersion(version: PhpVersion): string {
  return `${Math.floor(version / 100)}.${version % 100}`;
}
