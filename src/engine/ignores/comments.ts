/** Finds the comments of any kind of file that a rule may report in. */
import { PhpFile, type Range, type SourceText } from '#syntax';

const MARKUP = /\{\{--[\s\S]*?--\}\}|\{#[\s\S]*?#\}|<!--[\s\S]*?-->/g;
// These two match strings as well, so that a comment's mark inside one starts nothing.
const HASH = /(?<!\w)(?:"(?:[^"\\\r\n]|\\.)*"|'[^'\r\n]*')|(?<!\S)#.*/g;
const SLASH = /"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|\/\*[\s\S]*?\*\/|\/\/.*/g;

export function commentsOf(file: SourceText): Range[] {
  if (!(file instanceof PhpFile)) return scan(file, syntaxOf(file.path), 0, file.text.length);
  // A Blade template is a PHP file that is nearly all inline HTML.
  const inHtml = file
    .nodesOf('inlineHtml')
    .flatMap(({ start, end }) => scan(file, MARKUP, start, end));
  return [...file.comments, ...inHtml];
}

function syntaxOf(path: string): RegExp {
  if (/\.(?:ya?ml|neon|toml)(?:\.dist)?$/.test(path)) return HASH;
  return /\.(?:jsonc?|[cm]?[jt]sx?|s?css)$/.test(path) ? SLASH : MARKUP;
}

function scan({ text }: SourceText, syntax: RegExp, start: number, end: number): Range[] {
  return [...text.slice(start, end).matchAll(syntax)]
    .filter(([match]) => !/^["']/.test(match))
    .map(({ 0: match, index }) => ({ start: start + index, end: start + index + match.length }));
}
