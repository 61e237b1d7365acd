/** The arrays whose keys are all to be seen in their function. */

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

/** Asking for a type walks the function, so only what may be an array literal is asked about. */
export function writtenArraysOf({ file }: FileAnalysis): (value: Expression) => boolean {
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

/** By `include` or `extract()`, or by an unknown function that takes the variable, or an entry, by reference. */
export function mayBeFilledUnseen({ file, types }: FileAnalysis, value: Expression): boolean {
  if (value.kind !== 'variable') return false;
  const owner = scopeOfVariable(value);
  const goesToUnknown = ({ parent }: Node): boolean => {
    if (parent?.kind === 'indexFetch') return goesToUnknown(parent);
    if (parent?.kind !== 'argument') return false;
    const call = enclosing(parent, 'call', 'methodCall', 'staticCall', 'new');
    const reach = call && types.reachOf(call);
    return !reach?.isComplete || parametersFor(types, reach, parent).length === 0;
  };
  const extracts = (call: Call) =>
    isCallOf(call, 'extract') && enclosingFunction(call) === enclosingFunction(value);
  return (
    !!findIndirectAccess(owner, value.name) ||
    file.nodesOf('call').some(extracts) ||
    occurrencesOfVariable(owner, value.name).some(goesToUnknown)
  );
}
