import type { Range, SourceText } from '#syntax';

/** What a reader gives in place of a tree. Its range is where the file stops making sense. */
export interface InvalidFile extends Range {
  kind: 'invalid';
  /** A clause with no full stop, such as "missing end tag for element service". */
  cause: string;
  /** Names the file, the line and the cause. It has no full stop, so a refusal can quote it. */
  problem: string;
}

/** Thrown inside a reader, at an offset in the file's bytes. */
export class FormatError extends Error {
  constructor(
    cause: string,
    readonly offset: number,
  ) {
    super(cause);
  }
}

export function treeOrInvalid<Tree>(
  file: SourceText,
  format: string,
  parse: () => Tree,
): Tree | InvalidFile {
  try {
    return parse();
  } catch (error) {
    if (error instanceof FormatError) return invalidFile(file, format, error);
    // The parsers are recursive, so this is the stack overflowing.
    if (error instanceof RangeError)
      return invalidFile(file, format, new FormatError('it is nested too deeply', 0));
    throw error;
  }
}

function invalidFile(file: SourceText, format: string, error: FormatError): InvalidFile {
  const { message, offset } = error;
  const cause = message.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
  const problem = `${file.path} is not valid ${format} on line ${file.lineOf(offset)} (${cause})`;
  return { kind: 'invalid', start: offset, end: offset, cause, problem };
}
