/** The code that a node runs: by a call, by a callback, or by PHP's own conversions. */

import { type Argument, type Call, type Expression, isRelativeClassName, type Node } from '#syntax';
import {
  type AnyClosure,
  argumentListOf,
  type CallNode,
  type CallTarget,
  type FileTypes,
  isClosure,
  possibleClassesOf,
  reachOfCallable,
} from '#types';
import { type ObjectOrigin, originOf, soleValueOf } from '../lookup/object-origins.ts';
import { CALLBACK_POSITIONS } from './builtins.ts';

export interface Invocation {
  target: CallTarget | AnyClosure;
  /** Whose object is `$this` in there. */
  receiver?: ObjectOrigin;
  arguments?: readonly Argument[];
  /** Where a function is called by its name. */
  call?: Call;
}

export function invocationsAt(types: FileTypes, node: Node): Invocation[] {
  switch (node.kind) {
    case 'call':
    case 'methodCall':
    case 'staticCall':
    case 'new':
      return argumentListOf(node)?.isFirstClassCallable ? [] : invocationsOfCall(types, node);
    default:
      return convertedAt(types, node).flatMap((value) => implicit(types, value, '__toString'));
  }
}

/** What runs when this value is called. */
export function invocationsOfCallable(types: FileTypes, callable: Expression): Invocation[] {
  const value = (callable.kind === 'variable' && soleValueOf(callable)) || callable;
  if (isClosure(value)) return [{ target: value }];
  const isCall =
    value.kind === 'call' || value.kind === 'methodCall' || value.kind === 'staticCall';
  if (isCall && value.arguments.isFirstClassCallable)
    return types.reachOf(value).targets.map((target) => ({ target, receiver: receiverOf(value) }));
  const object = value.kind === 'array' ? value.items[0]?.value : value;
  const receiver = object && originOf(object);
  return reachOfCallable(types, value).targets.map((target) => ({ target, receiver }));
}

function invocationsOfCall(types: FileTypes, node: CallNode): Invocation[] {
  const given = argumentListOf(node)?.items;
  if (node.kind === 'call' && node.callee.kind !== 'name')
    return invocationsOfCallable(types, node.callee).map((each) => ({ ...each, arguments: given }));
  const call = node.kind === 'call' ? node : undefined;
  return types.reachOf(node).targets.flatMap((target) => {
    const direct = { target, receiver: receiverOf(node), arguments: given, call };
    return [direct, ...(call ? startedByBuiltin(types, target.name, call) : [])];
  });
}

function receiverOf(node: CallNode): ObjectOrigin | undefined {
  if (node.kind === 'methodCall') return originOf(node.object);
  const isRelative =
    node.kind === 'staticCall' &&
    node.class.kind === 'name' &&
    isRelativeClassName(node.class.resolved);
  return isRelative ? { kind: 'this', isInner: false } : undefined;
}

function startedByBuiltin(types: FileTypes, name: string, call: Call): Invocation[] {
  const position = name === 'count' ? 0 : CALLBACK_POSITIONS.get(name);
  const argument = position === undefined ? undefined : call.arguments.items[position];
  if (!argument || argument.name || argument.isSpread) return [];
  if (name === 'count') return implicit(types, argument.value, 'count');
  return invocationsOfCallable(types, argument.value);
}

/** The operands that PHP turns into strings. */
function convertedAt(types: FileTypes, node: Node): Expression[] {
  if (node.kind === 'interpolation') return node.parts;
  if (node.kind === 'cast') return node.type === 'string' ? [node.operand] : [];
  if (node.kind === 'assignment') return node.operator === '.=' ? [node.value] : [];
  if (node.kind !== 'binary') return [];
  const operands = [node.left, node.right];
  const comparesToString =
    ['==', '!='].includes(node.operator) &&
    operands.some((each) => types.of(each).kind === 'string');
  return node.operator === '.' || comparesToString ? operands : [];
}

function implicit(types: FileTypes, object: Expression, name: string): Invocation[] {
  return possibleClassesOf(types, types.of(object)).map((receiver) => ({
    target: { kind: 'method', receiver, isExact: false, name, method: receiver.methods.find(name) },
    receiver: originOf(object),
  }));
}
