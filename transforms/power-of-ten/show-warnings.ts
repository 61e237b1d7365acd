import {
  defineTransform,
  type Edit,
  type Editor,
  newLineLike,
  type Piece,
  php,
  refuse,
  unsafe,
} from '#editing';
import type { PhpFile, Range, Statement, Unary } from '#syntax';
import { hiddenWarning } from '../../rules/power-of-ten/hidden-warning.ts';

const STRICTER = 'a call that relies on a conversion of its arguments will now fail';
/** After anything else, as in `echo@f()` or `-@-$n`, two tokens could become one. */
const SEPARATORS = ' \t\r\n([{,;!=@';

export const showWarnings = defineTransform(hiddenWarning, {
  explanation: `Removes the \`@\`, and adds or corrects the \`declare\`. Both are unsafe, since they let
    errors show. There is no fix for a call, nor for a file that prints something before its code.`,
  fix(found, { file, edit }) {
    if (found.kind === 'function') return undefined;
    if (found.kind === 'operator')
      return unsafe(
        'the warnings that it hid will now be raised',
        withoutOperator(edit, found.node),
      );
    const value = String(found.value);
    const name = found.kind === 'wrong' ? found.directive.name.text : found.name;
    const caution = name === 'ticks' ? 'tick functions will run at other times' : STRICTER;
    if (found.kind === 'wrong') return unsafe(caution, edit.replace(found.directive.value, value));
    const earlier = file.root.statements.find((each) => !isShebang(file, each));
    if (earlier !== found.first || file.openTagEnd === undefined || file.openTagEnd > earlier.start)
      return refuse('a declare must come first, and this file starts with output');
    return unsafe(
      caution,
      insertFirst(edit, found.first, php.statement`declare(${name}=${value});`),
    );
  },
});

function withoutOperator(edit: Editor, node: Unary): Edit {
  const { file } = edit;
  const operator = { start: node.start, end: file.outerRange(node.operand).start };
  const before = file.textOf({ start: 0, end: node.start }).at(-1) ?? '';
  return edit.replace(operator, SEPARATORS.includes(before) ? '' : ' ');
}

function isShebang(file: PhpFile, statement: Statement): boolean {
  const isOneLine = statement.start === 0 && statement.end === file.nextLineStart(0);
  return statement.kind === 'inlineHtml' && isOneLine && file.text.startsWith('#!');
}

/** Below the file's header comments, and above those of its first statement. */
function insertFirst(edit: Editor, first: Statement, statement: Piece): Edit {
  const { file } = edit;
  const place = startOfOwnComments(file, first);
  if (!file.startsLine(place.start)) return edit.insertBefore(place, statement, ' ');
  const gap = file.lineEndingAt(place.start) + newLineLike(file, place.start);
  return edit.insertBefore(place, statement, gap);
}

function startOfOwnComments(file: PhpFile, first: Statement): Range {
  if (['namespace', 'use', 'declare'].includes(first.kind)) return first;
  const doc = 'doc' in first ? first.doc : null;
  let place: Range = first;
  for (const comment of file.commentsBefore(first).toReversed()) {
    const isAdjacent = file.lineOf(place.start) - file.lineOf(comment.end) <= 1;
    // A docblock stays with its declaration even across a blank line, as PHP sees it.
    if (!isAdjacent && !(doc && doc.start <= comment.start)) break;
    place = comment;
  }
  return place;
}
