/** Lets prettier-php wrap a fragment by the real width of the names and values in its holes. */
import { printFragment, toText } from '#syntax';
import { type Fragment, fragment, HOLE, type Piece } from './code.ts';

/** PSR-12's soft limit. */
const LINE_WIDTH = 120;
const TAB_WIDTH = 4;

/** A letter to PHP's lexer, and one that no byte string holds. */
const FILLER = '\u01c2';
const FILLED_HOLE = new RegExp(`${FILLER}+`, 'g');

/** Merges the fragments inside a fragment into it, so that prettier-php can break lines in them too. */
export function flattened(outer: Fragment): Fragment {
  const holes: Piece[] = [];
  const templateOf = (code: Fragment): string =>
    code.template.replace(HOLE, (_, index: string) => {
      const piece = code.holes[Number(index)] as Piece;
      if (typeof piece === 'object' && 'holes' in piece) return templateOf(piece);
      holes.push(piece);
      return FILLER;
    });
  return fragment(outer.form, templateOf(outer).split(FILLER), holes);
}

/**
 * Like `printFragment`, for code that starts after `indentation` and whose holes will hold `texts`.
 * Code that fits on its line is printed from its template alone, which many attributes share.
 */
export async function printWrapped(
  { form, template }: Fragment,
  texts: readonly string[],
  indentation: string,
): Promise<string> {
  const withRealWidths = (code: string) =>
    code.replace(HOLE, (_, index: string) =>
      FILLER.repeat(Math.max(toText(texts[Number(index)] as string).length, 1)),
    );
  const room = LINE_WIDTH - indentation.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
  const oneLine = await printFragment(form, template);
  if (withRealWidths(oneLine).length + '#[]'.length <= room) return oneLine;
  const wrapped = await printFragment(form, withRealWidths(template), room);
  // prettier-php keeps the order of the words, so the holes are numbered again by their places.
  return fragment(form, wrapped.split(FILLED_HOLE), []).template;
}
