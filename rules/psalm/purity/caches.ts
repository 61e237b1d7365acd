/**
 * Tells a cache, which no caller can observe, from state that carries over between calls:
 *
 *     static $names; $names ??= load();   // a cache
 *     static $count = 0; $count++;        // state
 */

import {
  descendantsOf,
  type Expression,
  enclosingFunction,
  type Node,
  type PhpFile,
  type StaticStatement,
} from '#syntax';
import { type FileTypes, isContentModified, outermostIndexFetch } from '#types';

/** Whether the function changes one of these static variables other than to fill a cache. */
export function keepsState(types: FileTypes, statement: StaticStatement): boolean {
  const names = statement.variables.map(({ variable }) => variable.name);
  return descendantsOf(enclosingFunction(statement) ?? statement).some(
    (node) =>
      node.kind === 'variable' &&
      names.includes(node.name) &&
      node.parent?.kind !== 'staticVariable' &&
      isContentModified(types, node) &&
      !isCacheFill(types.file, node),
  );
}

/**
 * Whether this write fills a cache: `$cache ??= …`, or `$cache = …` after a test such as
 * `if ($cache === null)`. The new value must not depend on the old one.
 */
export function isCacheFill(file: PhpFile, target: Expression): boolean {
  const assigned = outermostIndexFetch(target);
  const assignment = assigned.parent;
  if (assignment?.kind !== 'assignment' || assignment.target !== assigned) return false;
  if (assignment.operator !== '=') return assignment.operator === '??=';
  const isTarget = (node: Node) =>
    node.kind === target.kind && file.textOf(node) === file.textOf(target);
  if (descendantsOf(assignment.value).some(isTarget)) return false;
  return descendantsOf(enclosingFunction(target) ?? target).some((node) => {
    const condition = conditionOf(node);
    return condition && condition.start < target.start && descendantsOf(condition).some(isTarget);
  });
}

function conditionOf(node: Node): Expression | undefined {
  if (node.kind === 'if' || node.kind === 'ternary') return node.condition;
  return node.kind === 'binary' && node.operator === '??' ? node.left : undefined;
}
