/** Files that spell out the numbers of their own lines, as a test of a trace or an exception does. */
import { callTakingArgument, isCallOf, isMagicConstant, type Node, type PhpFile } from '#syntax';

const MAY_STATE_LINES = /__(?:FILE|LINE)__|get(?:Start|End)?Line\b|['"]line['"]/i;
const LINE_GETTER = /^get(?:Start|End)?Line$/i;
const LINE_IN_TEXT = /(?:^[:(]|\bline )(\d+)\b/g;

/** A fix adds or removes lines, and the numbers would then be wrong. */
export function statesOwnLines(file: PhpFile): boolean {
  if (!MAY_STATE_LINES.test(file.text)) return false;
  if (countsFromOwnLine(file)) return true;
  const first = file.lineOf(file.declarations[0]?.start ?? 0);
  const last = file.lineOf(file.text.length);
  const lines = [...comparedLines(file), ...linesBesideOwnName(file)];
  return lines.some((line) => line > first && line <= last);
}

/** As in `__LINE__ - 17`. */
function countsFromOwnLine(file: PhpFile): boolean {
  return file.nodesOf('binary').some(({ operator, left, right }) => {
    const isSum = operator === '+' || operator === '-';
    return isSum && (isMagicConstant(left, '__LINE__') || isMagicConstant(right, '__LINE__'));
  });
}

/** As in `assertSame(66, $error->getLine())` and `link(__FILE__, 66)`. */
function comparedLines(file: PhpFile): number[] {
  const groups = [
    ...file.nodesOf('argumentList').map(({ items }) => items.map(({ value }) => value)),
    ...file.nodesOf('binary').map(({ left, right }) => [left, right]),
  ];
  return groups.flatMap((operands) => {
    const numbers = operands.flatMap((operand) => (operand.kind === 'int' ? operand.value : []));
    return numbers.length > 0 && operands.some(isFileOrLine) ? numbers : [];
  });
}

/** As in `['file' => __FILE__, 'line' => 66]` and `__FILE__ . ':66'`. */
function linesBesideOwnName(file: PhpFile): number[] {
  if (!file.nodesOf('magicConstant').some(({ name }) => name === '__FILE__')) return [];
  const keyed = file
    .nodesOf('arrayItem')
    .flatMap(({ key, value }) => (isLineKey(key) && value?.kind === 'int' ? value.value : []));
  const spelt = file.nodesOf('string').flatMap(({ value }) => [...value.matchAll(LINE_IN_TEXT)]);
  return [...keyed, ...spelt.map(([, line]) => Number(line))];
}

function isFileOrLine(node: Node): boolean {
  if (isMagicConstant(node, '__FILE__')) return !isFolderAbove(callTakingArgument(node));
  if (node.kind === 'indexFetch') return isLineKey(node.index);
  return (
    node.kind === 'methodCall' &&
    node.name.kind === 'identifier' &&
    LINE_GETTER.test(node.name.text)
  );
}

/** The number in `dirname(__FILE__, 2)` counts folders. */
function isFolderAbove(call: Node | undefined): boolean {
  return call?.kind === 'call' && isCallOf(call, 'dirname');
}

function isLineKey(key: Node | null): boolean {
  return key?.kind === 'string' && key.value === 'line';
}
