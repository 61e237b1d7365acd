/**
 * JSON as people save it by hand: with comments, trailing commas, a byte-order mark, or in UTF-16.
 * It is for files that phplx reads for itself, such as phplx.json and composer.json.
 */
import { type ParseError, type ParseErrorCode, parse, printParseErrorCode } from 'jsonc-parser';
import { conflictMarkerIn, SourceText } from '#syntax';
import { decodeText, encodingProblemOf } from '../encoding.ts';

/** Strings are ordinary text here, not bytes. `problem` names the file and has no full stop. */
type JsonResult = { kind: 'value'; value: unknown } | { kind: 'invalid'; problem: string };

export function parseJsonValue(path: string, bytes: string): JsonResult {
  const text = decodeText(bytes);
  try {
    return { kind: 'value', value: JSON.parse(text) };
  } catch {
    return parseWithComments(new SourceText(path, text), bytes);
  }
}

function parseWithComments(file: SourceText, bytes: string): JsonResult {
  const errors: ParseError[] = [];
  try {
    const value = parse(file.text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (!error) return { kind: 'value', value };
    // The encoding comes first: in Shift JIS, half of a character can look like a backslash.
    const problem = encodingProblemOf(file.path, bytes) ?? syntaxProblemOf(file, error);
    return { kind: 'invalid', problem };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { kind: 'invalid', problem: `${file.path}: it is nested too deeply` };
  }
}

function syntaxProblemOf(file: SourceText, { error, offset }: ParseError): string {
  const { path, text } = file;
  if (text.trim() === '') return `${path}: the file is empty`;
  const conflict = conflictMarkerIn(text);
  if (conflict) return `${path}:${file.lineOf(conflict.offset)}: ${conflict.message}`;
  return `${path}:${file.lineOf(offset)}: this is not valid JSON (${describeSyntaxError(error)})`;
}

/** The library's `ColonExpected` becomes "colon expected". */
export function describeSyntaxError(code: ParseErrorCode): string {
  return printParseErrorCode(code)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}
