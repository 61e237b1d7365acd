/** Tells a cache, which no caller can observe, from state that carries over between calls. */
import {
  descendantsOf,
  type Expression,
  enclosingFunction,
  type Node,
  type PhpFile,
  type StaticStatement,
} from '#syntax';
import { type FileTypes, isContentModified, outermostIndexFetch } from '#types';

export function keepsState(types: FileTypes, statement: StaticStatement): boolean {
  const names = statement.variables.map(({ variable }) => variable.name);
  return descendantsOf(enclosingFunction(statement) ?? statement).some(
    (node) =>
      node.kind === 'variable' &&
      names.includes(node.name) &&
      node.parent?.kind !== 'staticVariable' &&
      isContentModified(types, node) &&
      !fillsCache(types.file, node),
  );
}

/** `$cache ??= …`, or an assignment in a function that tests the same place before it. */
export function fillsCache(file: PhpFile, place: Expression): boolean {
  const whole = outermostIndexFetch(place);
  const assignment = whole.parent;
  if (assignment?.kind !== 'assignment' || assignment.target !== whole) return false;
  if (assignment.operator !== '=') return assignment.operator === '??=';
  const isPlace = (node: Node) =>
    node.kind === place.kind && file.textOf(node) === file.textOf(place);
  if (descendantsOf(assignment.value).some(isPlace)) return false;
  return descendantsOf(enclosingFunction(place) ?? place).some((node) => {
    const test = testOf(node);
    return test && test.start < place.start && descendantsOf(test).some(isPlace);
  });
}

function testOf(node: Node): Expression | undefined {
  if (node.kind === 'if' || node.kind === 'ternary') return node.condition;
  return node.kind === 'binary' && node.operator === '??' ? node.left : undefined;
}
