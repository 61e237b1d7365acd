/** Parses numbers, strings and heredocs, with the variables inside them. */
import type { Expression, NumberLiteral, StringLiteral } from '../nodes.ts';
import { PhpSyntaxError } from '../syntax-error.ts';
import { parseVariableChain } from './access.ts';
import type { Cursor } from './cursor.ts';
import { decodeEscapes, decodeSingleQuoted } from './escapes.ts';
import { parseExpression } from './expressions.ts';
import { parsePlainVariable, parseWord } from './names.ts';

const PLAIN_INT = /^(?:0|[1-9]\d{0,14})$/;
const LARGEST_INT = 2n ** 63n - 1n;

export function parseNumber(cursor: Cursor): NumberLiteral {
  const start = cursor.start;
  if (PLAIN_INT.test(cursor.text)) {
    const value = Number(cursor.take());
    return { kind: 'int', start, end: cursor.end, value };
  }
  const digits = cursor.text.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o');
  const value = Number(digits);
  if (Number.isNaN(value)) cursor.fail();
  cursor.advance();
  const isWhole = /^(?:\d+$|0[xob])/i.test(digits);
  const isInt =
    isWhole && (value < 2 ** 63 || (value === 2 ** 63 && BigInt(digits) <= LARGEST_INT));
  return { kind: isInt ? 'int' : 'float', start, end: cursor.end, value };
}

export function parseString(cursor: Cursor): StringLiteral {
  const start = cursor.start;
  const text = cursor.take();
  const isPrefixed = text[0] === 'b' || text[0] === 'B';
  const inside = text.slice(isPrefixed ? 2 : 1, -1);
  const isSingleQuoted = text[isPrefixed ? 1 : 0] === "'";
  const value = isSingleQuoted ? decodeSingleQuoted(inside) : decodeEscapes(inside, '"', start);
  return { kind: 'string', start, end: cursor.end, value };
}

export function parseInterpolation(cursor: Cursor): Expression {
  const { start, kind: quote } = cursor;
  cursor.advance();
  const { parts, texts } = parseParts(cursor, quote);
  for (const text of texts) text.value = decodeEscapes(text.value, quote, text.start);
  return { kind: quote === '`' ? 'shellCommand' : 'interpolation', start, end: cursor.end, parts };
}

export function parseHeredoc(cursor: Cursor): Expression {
  const start = cursor.start;
  const isNowdoc = cursor.take().includes("'");
  const bodyStart = cursor.end;
  const { parts, texts } = parseParts(cursor, 'HeredocEnd');
  const closing = cursor.textAhead(-1);
  const indentation = closing.slice(0, closing.search(/[^ \t]/));
  const bodyEnd = cursor.end - closing.length;
  if (indentation.includes(' ') && indentation.includes('\t')) {
    throw new PhpSyntaxError('the end of a heredoc is indented with both tabs and spaces', bodyEnd);
  }
  if (indentation && bodyStart < bodyEnd && texts[0]?.start !== bodyStart)
    failIndentation(bodyStart);
  for (const text of texts) {
    let value = dedent(text, indentation, text.start === bodyStart, text.end === bodyEnd);
    if (text.end === bodyEnd) value = value.replace(/(?:\r\n?|\n)$/, '');
    text.value = isNowdoc ? value : decodeEscapes(value, '', text.start);
  }
  const end = cursor.end;
  if (parts.length > texts.length) return { kind: 'interpolation', start, end, parts };
  return { kind: 'string', start, end, value: texts[0]?.value ?? '' };
}

/**
 * Removes the indentation of a heredoc's closing label from each line. Only a blank line may have
 * less.
 */
function dedent(
  text: StringLiteral,
  indentation: string,
  isFirst: boolean,
  isLast: boolean,
): string {
  if (!indentation) return text.value;
  return text.value.replace(/^[ \t]*/gm, (blanks, index: number) => {
    if (index === 0 && !isFirst) return blanks;
    const next = text.value[index + blanks.length];
    const isBlank = next === undefined ? isLast : next === '\r' || next === '\n';
    const fits = blanks.startsWith(indentation) || (isBlank && indentation.startsWith(blanks));
    return fits ? blanks.slice(indentation.length) : failIndentation(text.start + index);
  });
}

function failIndentation(offset: number): never {
  throw new PhpSyntaxError('a line of a heredoc lacks the indentation of its end', offset);
}

/**
 * Parses the inside of a string with variables. `texts` lists the parts that are plain text, whose
 * escapes the caller has yet to decode.
 */
function parseParts(
  cursor: Cursor,
  closing: string,
): { parts: Expression[]; texts: StringLiteral[] } {
  const parts: Expression[] = [];
  const texts: StringLiteral[] = [];
  while (!cursor.accept(closing)) {
    if (cursor.at('Text')) {
      const text = takeAsString(cursor);
      texts.push(text);
      parts.push(text);
    } else if (cursor.accept('{')) {
      parts.push(parseVariableChain(cursor));
      cursor.expect('}');
    } else {
      parts.push(cursor.at('${') ? parseDollarBrace(cursor) : parseSimpleInterpolation(cursor));
    }
  }
  return { parts, texts };
}

/** `$a`, `$a->b` or `$a[b]`. */
function parseSimpleInterpolation(cursor: Cursor): Expression {
  const target = parsePlainVariable(cursor);
  const { start } = target;
  if (cursor.at('->') || cursor.at('?->')) {
    const isNullsafe = cursor.take() === '?->';
    const name = parseWord(cursor);
    return { kind: 'propertyFetch', start, end: cursor.end, object: target, name, isNullsafe };
  }
  if (!cursor.accept('[')) return target;
  const index = parseSimpleIndex(cursor);
  cursor.expect(']');
  return { kind: 'indexFetch', start, end: cursor.end, target, index };
}

function parseSimpleIndex(cursor: Cursor): Expression {
  if (cursor.at('Variable')) return parsePlainVariable(cursor);
  if (cursor.at('Identifier')) return takeAsString(cursor);
  const start = cursor.start;
  cursor.accept('-');
  cursor.expect('Number');
  const end = cursor.end;
  const value = cursor.source.slice(start, end);
  const isInt = /^(?:0|-?[1-9]\d{0,17})$/.test(value);
  return isInt
    ? { kind: 'int', start, end, value: Number(value) }
    : { kind: 'string', start, end, value };
}

/** `${a}` and `${a[0]}` mean `$a` and `$a[0]`; anything else in the braces computes a name. */
function parseDollarBrace(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.advance();
  if (!cursor.at('VariableName')) {
    const operand = parseExpression(cursor);
    cursor.expect('}');
    return { kind: 'dynamicVariable', start, end: cursor.end, operand };
  }
  const word = takeAsString(cursor);
  if (cursor.accept('}')) return { kind: 'variable', start, end: cursor.end, name: word.value };
  cursor.expect('[');
  const index = parseExpression(cursor);
  cursor.expect(']');
  cursor.expect('}');
  const target = { kind: 'variable', start: word.start, end: word.end, name: word.value } as const;
  return { kind: 'indexFetch', start, end: cursor.end, target, index };
}

function takeAsString(cursor: Cursor): StringLiteral {
  const start = cursor.start;
  const value = cursor.take();
  return { kind: 'string', start, end: cursor.end, value };
}
