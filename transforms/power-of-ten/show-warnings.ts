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

const STRICT_TYPES_CAUTION = 'a call that relies on a conversion of its arguments will now fail';
/**
 * After these characters an `@` can simply be dropped. After any other it becomes a space, or two
 * tokens could merge: `echo@f()` into `echof()`, and `-@-$n` into `--$n`.
 */
const SEPARATORS = ' \t\r\n([{,;!=@';

export const showWarnings = defineTransform(hiddenWarning, {
  explanation: `Removes the \`@\`, and adds or corrects the \`declare\`. Both are unsafe, because
    errors that were hidden now show. There is no fix for a call such as \`ini_set()\`, nor for a
    file that prints something before its code.`,
  fix(found, { file, edit, phpVersion }) {
    if (found.kind === 'function') return undefined;
    if (found.kind === 'operator')
      return unsafe(
        'the warnings that it hid will now be raised',
        withoutOperator(edit, found.node),
      );
    const value = String(found.value);
    const name = found.kind === 'wrong' ? found.directive.name.text : found.name;
    const caution =
      name === 'ticks' ? 'tick functions will run at other times' : STRICT_TYPES_CAUTION;
    if (found.kind === 'wrong') return unsafe(caution, edit.replace(found.directive.value, value));
    if (name !== 'ticks' && phpVersion < 700) return refuse('strict_types needs PHP 7');
    const firstInFile = file.root.statements.find((each) => !isShebang(file, each));
    if (
      firstInFile !== found.firstStatement ||
      file.openTagEnd === undefined ||
      file.openTagEnd > firstInFile.start
    )
      return refuse('a declare must come first, and this file starts with output');
    return unsafe(
      caution,
      insertFirst(edit, found.firstStatement, php.statement`declare(${name}=${value});`),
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

/**
 * Inserts a statement below the file's header comments, and above the comments that belong to its
 * first statement.
 */
function insertFirst(edit: Editor, firstStatement: Statement, statement: Piece): Edit {
  const { file } = edit;
  const position = startOfOwnComments(file, firstStatement);
  if (!file.startsLine(position.start)) return edit.insertBefore(position, statement, ' ');
  const gap = file.lineEndingAt(position.start) + newLineLike(file, position.start);
  return edit.insertBefore(position, statement, gap);
}

/**
 * The first of the comments that belong to a statement, or else the statement itself. Comments
 * above `namespace`, `use` or `declare` are the file's header.
 */
function startOfOwnComments(file: PhpFile, firstStatement: Statement): Range {
  if (['namespace', 'use', 'declare'].includes(firstStatement.kind)) return firstStatement;
  const doc = 'doc' in firstStatement ? firstStatement.doc : null;
  let position: Range = firstStatement;
  for (const comment of file.commentsBefore(firstStatement).toReversed()) {
    const isAdjacent = file.lineOf(position.start) - file.lineOf(comment.end) <= 1;
    // PHP attaches a docblock to its declaration even across a blank line, so keep them together.
    if (!isAdjacent && !(doc && doc.start <= comment.start)) break;
    position = comment;
  }
  return position;
}
