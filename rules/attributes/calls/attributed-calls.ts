/**
 * Finds the calls of methods that have a given attribute, on the method itself or on its class.
 * `new A()` counts as a call, and so do callables such as `[$a, 'run']`.
 */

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
import { mayBeAffectedBy } from '../library/presence.ts';

export interface AttributedCall {
  /** The call, or the argument that names a callable. */
  node: Node;
  /** The range at which to report a finding. */
  at: Range;
  target: MethodTarget;
  /** For messages: `Class::method()`, with the class of the receiver. */
  callee: string;
  /** The attribute, if the method has it. */
  onMethod: AttributeSummary | undefined;
  /** The attribute, if the receiver's class has it and the method is public. */
  onClass: AttributeSummary | undefined;
}

/**
 * Handlers that run `check` on each such call. A call on an `A|B` has several targets but should
 * get one finding, so `check` returns true once it has reported.
 */
export function onCallsWithAttribute(
  analysis: FileAnalysis,
  attribute: string,
  check: (call: AttributedCall) => boolean,
): Handlers {
  if (!mayBeAffectedBy(analysis, attribute)) return {};
  const { types } = analysis;
  const checkTargets = (node: Node, at: Range, { targets }: Reach) =>
    targets.some((target) => {
      const call = target.kind === 'method' && attributedCallOf(node, at, target, attribute);
      return call && check(call);
    });
  const checkCall = (node: CallNode) => {
    checkTargets(node, calleeRangeOf(node), types.reachOf(node));
    for (const { value } of callableArgumentsOf(types, node))
      checkTargets(value, value, reachOfCallable(types, value));
  };
  return {
    call: checkCall,
    methodCall: checkCall,
    staticCall: checkCall,
    new: checkCall,
    binary: ({ operator, right }) =>
      operator === '|>' && checkTargets(right, right, reachOfCallable(types, right)),
  };
}

function attributedCallOf(
  node: Node,
  at: Range,
  target: MethodTarget,
  attribute: string,
): AttributedCall | undefined {
  const { method, name } = target;
  // `new class extends Order {}` has no constructor of its own, so it counts as `new Order()`.
  const runsParentConstructor =
    target.receiver.summary.isAnonymous && node.kind === 'new' && method?.owner !== target.receiver;
  const receiver = (runsParentConstructor && target.receiver.parent) || target.receiver;
  const isCoveredByClass = method ? method.visibility === 'public' : name !== '__invoke';
  const onClass = isCoveredByClass ? receiver.attribute(attribute) : undefined;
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

/** The part of a call that names what is called: `run` in `$job->run()`, `Job` in `new Job()`. */
export function calleeRangeOf(node: CallNode): Range {
  if (node.kind === 'call') return node.callee;
  if (node.kind !== 'new') return node.name;
  return node.class.kind === 'class'
    ? { start: node.start, end: node.start + 'new'.length }
    : node.class;
}
