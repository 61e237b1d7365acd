import { printFragment, type Range, type SourceText } from '#syntax';
import { type ClassReference, HOLE, type Piece } from './code.ts';
import type { Edit } from './fix.ts';
import { withWordsApart } from './word-boundaries.ts';
import { flattened, printWrapped } from './wrapping.ts';

export interface TextEdit extends Range {
  text: string;
}

type ClassNamer = (reference: ClassReference, offset: number) => string;

/** Changes no byte outside the edits' ranges. Insertions at one place keep their order. */
export function splice(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted(byPlace)) {
    if (edit.start < position || edit.end < edit.start || edit.end > text.length) {
      throw new Error('two edits overlap');
    }
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

export function byPlace(first: Range, second: Range): number {
  return first.start - second.start || first.end - second.end;
}

/** Turns edits into bytes: prints fragments, names classes, and follows the file's layout. */
export async function renderEdits(
  file: SourceText,
  edits: readonly Edit[],
  name: ClassNamer,
): Promise<TextEdit[]> {
  const rendered: TextEdit[] = [];
  for (const { start, end, pieces } of edits) {
    if (!pieces) continue;
    let text = '';
    for (const piece of pieces) {
      const before = text;
      const indentation = () =>
        /[\r\n]([ \t]*)[^\r\n]*$/.exec(before)?.[1] ?? file.indentationAt(start);
      text += await renderPiece(piece, { file, start, indentation, name });
    }
    rendered.push({ start, end, text: withWordsApart(file, { start, end }, text) });
  }
  return rendered;
}

interface Site {
  file: SourceText;
  start: number;
  /** Asked only for code of several lines, as finding it on a very long line takes time. */
  indentation(): string;
  name: ClassNamer;
}

async function renderPiece(piece: Piece, site: Site): Promise<string> {
  if (typeof piece === 'string') return piece;
  if ('className' in piece) return site.name(piece, site.start);
  const code = piece.wrapsLongLines ? flattened(piece) : piece;
  const holes: string[] = [];
  for (const hole of code.holes) holes.push(await renderPiece(hole, site));
  const { file, start, indentation } = site;
  const printed = piece.wrapsLongLines
    ? await printWrapped(code, holes, indentation())
    : await printFragment(code.form, code.template);
  return printed
    .replace(/\n(\t*)(?=(.?))/g, (_, tabs: string, next: string) => {
      const margin = next ? indentation() + file.indentUnit.repeat(tabs.length) : '';
      return file.lineEndingAt(start) + margin;
    })
    .replace(HOLE, (_, index: string) => holes[Number(index)] as string);
}
