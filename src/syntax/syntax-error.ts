/** Source that phplx cannot read as PHP. */
export class PhpSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
