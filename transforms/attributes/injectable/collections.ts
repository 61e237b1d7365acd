/** The value as an item of an array, as the subject of a loop, and as a collection. */
import type { ArrayItem, ArrayLiteral, Foreach, MethodCall, Node } from '#syntax';
import {
  isMixedOrUnknown,
  isSupertypeOf,
  iteratedTypesOf,
  typeOfKeyword,
  withoutNull,
} from '#types';
import { storeIn } from './assignments.ts';
import { judgeObject, useMethod } from './members.ts';
import { passThrough } from './pass-through.ts';
import { deeper, nameOfType, Obstacle, type Swap, type Use } from './swap.ts';

export function useAsItem(swap: Swap, use: Use, item: ArrayItem): void {
  const array = item.parent as ArrayLiteral;
  if (item.isReference || item.key === use.node)
    throw new Obstacle('phplx cannot follow the value here', use);
  const method =
    array.items.length === 2 && array.items[0] === item ? array.items[1]?.value : undefined;
  const isCallable =
    use.value.depth === 0 &&
    method?.kind === 'string' &&
    swap.concrete.methods.has(method.value) !== 'no';
  if (isCallable) useMethod(swap, use, method, method.value, null);
  else
    swap.follow(use.file, array, {
      ...use.value,
      depth: Math.max(use.value.depth + Number(!item.isSpread), 1),
    });
}

export function useAsSubject(swap: Swap, use: Use, loop: Foreach): void {
  const { type, depth } = use.value;
  if (depth === 0 && isSupertypeOf(swap.system, typeOfKeyword('iterable'), type) !== 'yes')
    throw new Obstacle(`${nameOfType(type)} is not Traversable`, use);
  const value =
    depth > 0
      ? { type, depth: depth - 1 }
      : { type: iteratedTypesOf(swap.system, type).value, depth };
  const before = iteratedTypesOf(swap.system, swap.analysis.typesOf(use.file).of(use.node)).value;
  const isUnchanged =
    depth === 0 &&
    (isMixedOrUnknown(before) || isSupertypeOf(swap.system, before, value.type) === 'yes');
  if (!isUnchanged) storeIn(swap, { ...use, value }, loop.value);
}

export function judgeCollection(swap: Swap, use: Use, parent: Node): void {
  const { file, node, value } = use;
  if (parent.kind === 'indexFetch' && parent.target === node)
    swap.follow(file, parent, { ...value, depth: value.depth - 1 });
  else if (parent.kind === 'methodCall' && parent.object === node)
    callOnCollection(swap, use, parent);
  else if (parent.kind === 'binary' && parent.operator === '+') swap.follow(file, parent, value);
  else if (parent.kind === 'cast' && parent.type === 'array') swap.follow(file, parent, value);
  else throw new Obstacle('phplx cannot follow the collection here', use);
}

/** How deep the value lies can be a guess, so a method of its own on an unknown receiver counts as a use. */
function callOnCollection(swap: Swap, use: Use, call: MethodCall): void {
  const receiver = swap.analysis.typesOf(use.file).of(call.object);
  const isOwnMethod =
    call.name.kind === 'identifier' && swap.concrete.methods.has(call.name.text) === 'yes';
  const mayBeValue =
    isMixedOrUnknown(receiver) ||
    isSupertypeOf(swap.system, use.value.type, withoutNull(receiver)) === 'yes';
  if (isOwnMethod && mayBeValue) judgeObject(swap, deeper(use, -use.value.depth), call);
  passThrough(swap, use, call, true);
}
