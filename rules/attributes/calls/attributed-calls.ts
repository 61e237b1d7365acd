/** The calls that an attribute on a method or on its class can concern, in every form. */

import type { FileAnalysis, Handlers } from '#analysis';
import type { AttributeSummary } from '#symbols';
import type { Node, Range } from '#syntax';
import {
  type CallNode,
  callableArgumentsOf,
  type MethodTarget,
  type Reach,
  reachOfCallable,
} from '#types';
import { mayMeet } from '../library/presence.ts';

export interface MarkedCall {
  /** The call, or the argument that names a callable. */
  node: Node;
  /** Where a finding belongs. */
  at: Range;
  target: MethodTarget;
  /** `Class::method()`, with the class on which it is called. */
  callee: string;
  onMethod: AttributeSummary | undefined;
  onClass: AttributeSummary | undefined;
}

/** `judge` says whether it reported, since a call on a union is reported once. */
export function markedCalls(
  analysis: FileAnalysis,
  attribute: string,
  judge: (call: MarkedCall) => boolean,
): Handlers {
  if (!mayMeet(analysis, attribute)) return {};
  const { types } = analysis;
  const consider = (node: Node, at: Range, { targets }: Reach) =>
    targets.some((target) => {
      const call = target.kind === 'method' && markedCall(node, at, target, attribute);
      return call && judge(call);
    });
  const handle = (node: CallNode) => {
    consider(node, placeOfCall(node), types.reachOf(node));
    for (const { value } of callableArgumentsOf(types, node))
      consider(value, value, reachOfCallable(types, value));
  };
  return {
    call: handle,
    methodCall: handle,
    staticCall: handle,
    new: handle,
    binary: ({ operator, right }) =>
      operator === '|>' && consider(right, right, reachOfCallable(types, right)),
  };
}

function markedCall(
  node: Node,
  at: Range,
  target: MethodTarget,
  attribute: string,
): MarkedCall | undefined {
  const { method, name } = target;
  // An anonymous class that leaves its constructor to its parent is a way to make that parent.
  const isParentMade =
    target.receiver.summary.isAnonymous && node.kind === 'new' && method?.owner !== target.receiver;
  const receiver = (isParentMade && target.receiver.parent) || target.receiver;
  const isCovered = method ? method.visibility === 'public' : name !== '__invoke';
  const onClass = isCovered ? receiver.attribute(attribute) : undefined;
  const onMethod = method?.attribute(attribute);
  if (!onClass && !onMethod) return undefined;
  return {
    node,
    at,
    target: { ...target, receiver },
    callee: `${receiver}::${name}()`,
    onMethod,
    onClass,
  };
}

export function placeOfCall(node: CallNode): Range {
  if (node.kind === 'call') return node.callee;
  if (node.kind !== 'new') return node.name;
  return node.class.kind === 'class'
    ? { start: node.start, end: node.start + 'new'.length }
    : node.class;
}
