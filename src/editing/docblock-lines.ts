/** Takes tags out of a docblock line by line, so that what stays keeps its margins and endings. */
import type { Comment, PhpFile, Range, Tag } from '#syntax';

interface Line extends Range {
  margin: string;
  content: string;
  /** Blanks, and then the line's ending or the docblock's. */
  tail: string;
  isCut: boolean;
}

const OPENING = /^(?:\/\*+(?!\/)|\/\/|#)[ \t]*/;
const MARGIN = /^[ \t]*(?:\*+(?![*/]))?[ \t]*/;
const TAIL = /(?:\r\n?|\n|(?:[ \t]\*+|\*)\/)$/;

/** Gives nothing where the docblock would say nothing. */
export function textWithoutParts(
  file: PhpFile,
  comment: Comment,
  parts: readonly Range[],
  keptAsProse: readonly Tag[],
): string | undefined {
  const lines = linesOf(file, comment).map((line) => cut(file, line, parts));
  if (keptAsProse.length > 0)
    addProse(file, comment, lines, keptAsProse.flatMap(descriptionLinesOf));
  if (lines.every(({ content }) => content === '')) return undefined;
  return lines
    .filter((_, index) => stays(lines, index))
    .map(textOf)
    .join('');
}

/** The range of a line is that of its content. */
function linesOf(file: PhpFile, comment: Comment): Line[] {
  const lines: Line[] = [];
  for (let next = comment.start; next < comment.end; next = file.nextLineStart(next)) {
    const whole = { start: next, end: Math.min(file.nextLineStart(next), comment.end) };
    const text = file.textOf(whole);
    const margin = (lines.length === 0 ? OPENING : MARGIN).exec(text)?.[0] ?? '';
    const start = next + margin.length;
    const ending = TAIL.exec(text)?.[0] ?? '';
    const end = Math.max(start, file.skipBlanksBack(whole.end - ending.length));
    const [content, tail] = [file.text.slice(start, end), file.text.slice(end, whole.end)];
    lines.push({ start, end, margin, content, tail, isCut: false });
  }
  return lines;
}

function cut(file: PhpFile, line: Line, parts: readonly Range[]): Line {
  const touching = parts
    .filter(({ start, end }) => start <= line.end && line.start < end)
    .toSorted((first, second) => first.start - second.start);
  if (touching.length === 0) return line;
  let content = '';
  let position = line.start;
  for (const { start, end } of touching) {
    content += file.text.slice(position, Math.max(start, position));
    position = file.skipBlanks(end);
  }
  content += file.text.slice(position, Math.max(line.end, position));
  return { ...line, content: withoutOuterBlanks(content), isCut: true };
}

function descriptionLinesOf({ description }: Tag): string[] {
  return description
    .split(/\r\n?|\n/)
    .map(withoutOuterBlanks)
    .filter(Boolean);
}

/** Above the first tag: anywhere lower it would become the description of another tag. */
function addProse(file: PhpFile, comment: Comment, lines: Line[], prose: string[]): void {
  const firstTag = file.docblock(comment).tags[0] as Tag;
  const line = lines.find(({ end }) => end > firstTag.start) as Line;
  const margin = line === lines[0] ? `${file.indentationAt(comment.start)} * ` : line.margin;
  const lineBreak = file.lineEndingAt(line.start) + margin;
  line.content = [...prose, line.content].filter(Boolean).join(lineBreak);
}

/** Of the blank lines that a cut brings together, one stays between texts and none at an end. */
function stays(lines: readonly Line[], index: number): boolean {
  const line = lines[index] as Line;
  if (line.content !== '' || index === 0 || index === lines.length - 1) return true;
  let [first, last] = [index, index];
  while (lines[first - 1]?.content === '') first--;
  while (lines[last + 1]?.content === '') last++;
  const gap = lines.slice(first, last + 1);
  if (!gap.some(({ isCut }) => isCut)) return true;
  const isBetweenTexts = first > 0 && last < lines.length - 1;
  return isBetweenTexts && line === gap.find(({ isCut }) => !isCut);
}

function textOf({ margin, content, tail, isCut }: Line): string {
  if (!isCut || content !== '') return margin + content + tail;
  const isClosing = tail.endsWith('/');
  const bareMargin = isClosing ? margin.replace(/\*.*/, '') : withoutOuterBlanks(margin);
  return bareMargin + withoutOuterBlanks(tail);
}

/** The built-in trim would also take the byte 0xA0, which can end a UTF-8 character. */
function withoutOuterBlanks(text: string): string {
  return text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
}
