/** Source that phplx cannot read as PHP. */
export class PhpSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/**
 * An error for git's `<<<<<<<` marker, which explains a syntax error better than "unexpected '<<'".
 */
export function conflictMarkerIn(source: string): PhpSyntaxError | undefined {
  const marker = /^<{7} /m.exec(source);
  if (!marker) return undefined;
  return new PhpSyntaxError('it holds the conflict markers of an unfinished merge', marker.index);
}
