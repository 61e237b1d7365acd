/**
 * The code that a node runs: a callee, a callback, or a `__toString()` that PHP calls implicitly.
 */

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
import { type ObjectOrigin, objectOriginOf, onlyValueOf } from '../lookup/object-origins.ts';
import { CALLBACK_POSITIONS } from './builtins.ts';

export interface Invocation {
  target: CallTarget | AnyClosure;
  /** The origin of the object that is `$this` in the called code. */
  receiver?: ObjectOrigin;
  arguments?: readonly Argument[];
  /** Set if a function is called by its name, as in `date('Y')`. */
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
      return convertedToStringAt(types, node).flatMap((value) =>
        implicitCallOf(types, value, '__toString'),
      );
  }
}

/** The code that runs when this closure, `[$a, 'run']` or other callable is called. */
export function invocationsOfCallable(types: FileTypes, callable: Expression): Invocation[] {
  const value = (callable.kind === 'variable' && onlyValueOf(callable)) || callable;
  if (isClosure(value)) return [{ target: value }];
  const isCall =
    value.kind === 'call' || value.kind === 'methodCall' || value.kind === 'staticCall';
  if (isCall && value.arguments.isFirstClassCallable)
    return types.reachOf(value).targets.map((target) => ({ target, receiver: receiverOf(value) }));
  const object = value.kind === 'array' ? value.items[0]?.value : value;
  const receiver = object && objectOriginOf(object);
  return reachOfCallable(types, value).targets.map((target) => ({ target, receiver }));
}

function invocationsOfCall(types: FileTypes, node: CallNode): Invocation[] {
  const given = argumentListOf(node)?.items;
  if (node.kind === 'call' && node.callee.kind !== 'name')
    return invocationsOfCallable(types, node.callee).map((each) => ({ ...each, arguments: given }));
  const call = node.kind === 'call' ? node : undefined;
  return types.reachOf(node).targets.flatMap((target) => {
    const direct = { target, receiver: receiverOf(node), arguments: given, call };
    return [direct, ...(call ? invocationsByBuiltin(types, target.name, call) : [])];
  });
}

function receiverOf(node: CallNode): ObjectOrigin | undefined {
  if (node.kind === 'methodCall') return objectOriginOf(node.object);
  const isRelative =
    node.kind === 'staticCall' &&
    node.class.kind === 'name' &&
    isRelativeClassName(node.class.resolved);
  return isRelative ? { kind: 'this', isNested: false } : undefined;
}

/** `array_map($callback, …)` runs the callback, and `count($object)` runs `$object->count()`. */
function invocationsByBuiltin(types: FileTypes, name: string, call: Call): Invocation[] {
  const position = name === 'count' ? 0 : CALLBACK_POSITIONS.get(name);
  const argument = position === undefined ? undefined : call.arguments.items[position];
  if (!argument || argument.name || argument.isSpread) return [];
  if (name === 'count') return implicitCallOf(types, argument.value, 'count');
  return invocationsOfCallable(types, argument.value);
}

/** The operands that PHP converts to strings at this node. */
function convertedToStringAt(types: FileTypes, node: Node): Expression[] {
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

function implicitCallOf(types: FileTypes, object: Expression, name: string): Invocation[] {
  return possibleClassesOf(types, types.of(object)).map((receiver) => ({
    target: { kind: 'method', receiver, isExact: false, name, method: receiver.methods.find(name) },
    receiver: objectOriginOf(object),
  }));
}
