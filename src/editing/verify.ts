/** Checks that the text which some edits give is still PHP, with the same comments and output. */
import { type BodiesToSkip, countWhile, type PhpFile, PhpSyntaxError, parseDialect } from '#syntax';
import { lostComment } from './comments.ts';
import type { Edit } from './fix.ts';
import { byPlace, splice, type TextEdit } from './splice.ts';

/**
 * Gives the edited file, or throws. `rendered` is the text of `edits` and of any new imports.
 *
 * Without `needsBodies`, a function body that no edit touches is left empty in the result. It is
 * still tokenized, which shows that it starts and ends as it did, and so holds the same tokens.
 * Those have been parsed before.
 */
export function verifiedEdit(
  before: PhpFile,
  edits: readonly Edit[],
  rendered: readonly TextEdit[],
  { needsBodies }: { needsBodies: boolean },
): PhpFile {
  const text = splice(before.text, rendered);
  // A body can hold text outside PHP tags, which is compared below.
  const skips = !needsBodies && !before.text.includes('?>');
  const after = parseResult(before, text, skips ? untouchedBodiesOf(before, rendered) : 'none');
  const lost = lostComment(before, edits, after);
  if (lost) throw new Error(`the comment on line ${before.lineOf(lost.start)} would be lost`);
  if (!edits.some(({ changesOutput }) => changesOutput) && outputOf(before) !== outputOf(after))
    throw new Error('the text outside PHP tags would change');
  return after;
}

/** Where those bodies of functions and methods start and end once the edits are made. */
function untouchedBodiesOf(file: PhpFile, unsorted: readonly TextEdit[]): Map<number, number> {
  const edits = unsorted.toSorted(byPlace);
  const shifts = [0];
  for (const { start, end, text } of edits)
    shifts.push((shifts.at(-1) as number) + text.length - (end - start));
  const bodies = new Map<number, number>();
  for (const { body } of [...file.nodesOf('method'), ...file.nodesOf('function')]) {
    if (!body) continue;
    const earlier = countWhile(edits, ({ end }) => end < body.start);
    const shift = shifts[earlier] as number;
    const isTouched = (edits[earlier]?.start ?? Infinity) <= body.end;
    if (!isTouched) bodies.set(body.start + shift, body.end + shift);
  }
  return bodies;
}

function parseResult(before: PhpFile, text: string, bodiesToSkip: BodiesToSkip): PhpFile {
  try {
    return parseDialect(before.path, text, before.dialect, bodiesToSkip);
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    throw new Error(`the result would not parse (${error.message})`);
  }
}

function outputOf(file: PhpFile): string {
  if (!file.text.includes('?>') && file.text.startsWith('<?')) return '';
  return file
    .nodesOf('inlineHtml')
    .map((html) => file.textOf(html))
    .join('');
}
