/** Finds words in a configuration file, without those that stand only in its comments. */
import { type SourceText, toBytes } from '#syntax';
import { type ConfigNode, nodesIn } from './config-tree.ts';
import { decodeText } from './encoding.ts';
import type { InvalidFile } from './invalid-file.ts';
import { parseNeon } from './neon/parser.ts';
import { elementsIn, parseXml } from './xml.ts';
import { parseYaml } from './yaml.ts';

interface Format {
  path: RegExp;
  /** Matches every comment, and also what only looks like one, as in `color: '#fff'`. */
  possibleComment: RegExp;
  /** `&#92;` and `"\x5C"` are backslashes that only a parser sees. */
  escapedCharacter: RegExp;
  /** Every key, name and value. Nothing if the file is invalid. */
  stringsOf(file: SourceText): string[] | undefined;
}

const FORMATS: Format[] = [
  {
    path: /\.ya?ml(?:\.dist)?$/,
    possibleComment: /#.*/g,
    escapedCharacter: /\\[xuU][\da-fA-F]{2}/,
    stringsOf: (file) => stringsInTree(file, parseYaml(file)),
  },
  {
    path: /\.neon(?:\.dist)?$/,
    possibleComment: /#.*/g,
    escapedCharacter: /\\u[\da-fA-F]{4}/,
    stringsOf: (file) => stringsInTree(file, parseNeon(file)),
  },
  {
    path: /\.xml(?:\.dist)?$/,
    possibleComment: /<!--.*?(?:-->|$)/gs,
    escapedCharacter: /&#/,
    stringsOf: stringsInXml,
  },
];

/**
 * What `findWords` finds in the keys and values of a YAML, NEON or XML file. An invalid file, or one
 * of another format, is searched whole: there may then be too many words, but none is lost.
 *
 * Parsing is slow, so it is done only if it could change the answer. Let `findWords` give just the
 * words that matter, such as the project's class names, and few files need it.
 */
export function wordsOutsideComments(
  file: SourceText,
  findWords: (text: string) => Iterable<string>,
): Set<string> {
  const isUtf16 = file.text.includes('\0');
  const text = isUtf16 ? toBytes(decodeText(file.text)) : file.text;
  const words = new Set(findWords(text));
  const format = FORMATS.find(({ path }) => path.test(file.path));
  if (!format) return words;
  const mayBeCommentedOut = () =>
    new Set(findWords(text.replace(format.possibleComment, ' '))).size < words.size;
  const needsParser = format.escapedCharacter.test(text) || (words.size > 0 && mayBeCommentedOut());
  const strings = needsParser ? format.stringsOf(file) : undefined;
  return strings ? new Set(findWords(strings.join('\n'))) : words;
}

function stringsInTree(file: SourceText, root: ConfigNode | InvalidFile): string[] | undefined {
  if (root.kind === 'invalid') return undefined;
  return nodesIn(root).flatMap((node) => {
    // Symfony 3 has the name inside the tag: `!php/const:App\Level::HIGH`.
    const tags = node.tag ? [node.tag] : [];
    if (node.kind !== 'scalar') return tags;
    // A member can be called `yes` or `NULL`, which the parser does not give as strings.
    return [...tags, typeof node.value === 'string' ? node.value : file.textOf(node)];
  });
}

function stringsInXml(file: SourceText): string[] | undefined {
  const root = parseXml(file);
  if (root.kind === 'invalid') return undefined;
  return elementsIn(root).flatMap(({ name, attributes, text }) => [
    name,
    ...[...attributes].flatMap(([attribute, { value }]) => [attribute, value]),
    text,
  ]);
}
