/** Finds the arrays that are written out in a function, and whose keys are therefore all known. */

import type { FileAnalysis } from '#analysis';
import {
  type Call,
  type Expression,
  enclosing,
  enclosingFunction,
  findIndirectAccess,
  isCallOf,
  type Node,
  occurrencesOfVariable,
  scopeOfVariable,
} from '#syntax';
import { parametersFor } from '#types';

/**
 * Makes a quick test for `[…]`, and for a variable that is assigned `[…]` in the same function.
 * Only these are worth the cost of inferring a type.
 */
export function arrayLiteralTestFor({ file }: FileAnalysis): (value: Expression) => boolean {
  const scopesByName = new Map<string, Set<Node | undefined>>();
  for (const node of file.nodesOf('assignment')) {
    if (node.value.kind !== 'array' || node.target.kind !== 'variable') continue;
    const { name } = node.target;
    scopesByName.set(name, (scopesByName.get(name) ?? new Set()).add(enclosingFunction(node)));
  }
  return (value) =>
    value.kind === 'array' ||
    (value.kind === 'variable' && !!scopesByName.get(value.name)?.has(enclosingFunction(value)));
}

/**
 * Whether a variable could get keys that the function does not show: from `include` or `extract()`,
 * or from an unknown function that may take it by reference, as in `fill($row['tags'])`.
 */
export function mayBeFilledIndirectly({ file, types }: FileAnalysis, value: Expression): boolean {
  if (value.kind !== 'variable') return false;
  const owner = scopeOfVariable(value);
  const isPassedToUnknownFunction = ({ parent }: Node): boolean => {
    if (parent?.kind === 'indexFetch') return isPassedToUnknownFunction(parent);
    if (parent?.kind !== 'argument') return false;
    const call = enclosing(parent, 'call', 'methodCall', 'staticCall', 'new');
    const reach = call && types.reachOf(call);
    return !reach?.isComplete || parametersFor(types, reach, parent).length === 0;
  };
  const isExtractInSameFunction = (call: Call) =>
    isCallOf(call, 'extract') && enclosingFunction(call) === enclosingFunction(value);
  return (
    !!findIndirectAccess(owner, value.name) ||
    file.nodesOf('call').some(isExtractInSameFunction) ||
    occurrencesOfVariable(owner, value.name).some(isPassedToUnknownFunction)
  );
}
