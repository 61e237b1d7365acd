/** What NEON's quoted and unquoted strings stand for. Dates stay strings. */
import type { ConfigScalar } from '../config-tree.ts';

const KEYWORDS = new Map(
  Object.entries({ true: true, yes: true, false: false, no: false, null: null }).flatMap(
    ([word, value]) => {
      const capitalized = word.charAt(0).toUpperCase() + word.slice(1);
      return [word, capitalized, word.toUpperCase()].map((spelling) => [spelling, value] as const);
    },
  ),
);

const INTEGER = /^(?:[+-]?\d+|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** As a key, `yes` or `null` is the word itself. */
export function valueOfUnquoted(text: string, isKey: boolean): ConfigScalar['value'] {
  const keyword = isKey ? undefined : KEYWORDS.get(text);
  if (keyword !== undefined) return keyword;
  if (INTEGER.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : text;
  return FLOAT.test(text) ? Number(text) : text;
}

/** Gives nothing if the string has an escape that NEON lacks, as `"App\Model"` has. */
export function valueOfQuoted(text: string): string | undefined {
  const lines = text.split(/\r\n?|\n/);
  const isMultiline = lines.length > 1;
  const content = isMultiline ? unindented(lines.slice(1, -1)) : text.slice(1, -1);
  if (text.startsWith('"')) return unescaped(content);
  return isMultiline ? content : content.replaceAll("''", "'");
}

/** The first line that is not empty sets the indentation that is taken off every line. */
function unindented(lines: string[]): string {
  const indentation = /^[ \t]*/.exec(lines.find(Boolean) ?? '')?.[0] ?? '';
  return lines
    .map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line))
    .join('\n');
}

/** The escapes are JSON's, and `\_` for a no-break space. */
function unescaped(content: string): string | undefined {
  try {
    const text = content.replace(/\\(?:u[\da-fA-F]{4}|.)/g, (sequence) =>
      sequence === '\\_' ? '\u00a0' : JSON.parse(`"${sequence}"`),
    );
    const hasHalfOfSurrogatePair = /\p{Surrogate}/u.test(text);
    return hasHalfOfSurrogatePair ? undefined : text;
  } catch {
    return undefined;
  }
}
