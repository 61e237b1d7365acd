/** Ends a fixture's run with what is wrong. */
export function fail(...lines: string[]): never {
  throw new Error(lines.join('\n'));
}
