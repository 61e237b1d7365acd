/** Follows the value into and out of arrays and other collections. */

import type { ArrayItem, ArrayLiteral, Foreach, MethodCall, Node } from '#syntax';
import {
  isMixedOrUnknown,
  isSupertypeOf,
  iteratedTypesOf,
  typeOfKeyword,
  withoutNull,
} from '#types';
import { followAssignmentTo } from './assignments.ts';
import { checkMethodCall, checkObjectUse } from './members.ts';
import { followThroughCall } from './pass-through.ts';
import { nameOfType, type Swap, SwapRefused, type Use, withDepthChangedBy } from './swap.ts';

/** `[$store]`, or the callable `[$store, 'get']`. */
export function checkArrayItem(swap: Swap, use: Use, item: ArrayItem): void {
  const array = item.parent as ArrayLiteral;
  if (item.isReference || item.key === use.node)
    throw new SwapRefused('phplx cannot follow the value here', use);
  const method =
    array.items.length === 2 && array.items[0] === item ? array.items[1]?.value : undefined;
  const isCallable =
    use.value.depth === 0 &&
    method?.kind === 'string' &&
    swap.concrete.methods.has(method.value) !== 'no';
  if (isCallable) checkMethodCall(swap, use, method, method.value, null);
  else
    swap.follow(use.file, array, {
      ...use.value,
      depth: Math.max(use.value.depth + Number(!item.isSpread), 1),
    });
}

/** `foreach ($stores as $store)`, or a loop over an object that is itself iterable. */
export function checkForeach(swap: Swap, use: Use, loop: Foreach): void {
  const { type, depth } = use.value;
  if (depth === 0 && isSupertypeOf(swap.system, typeOfKeyword('iterable'), type) !== 'yes')
    throw new SwapRefused(`${nameOfType(type)} is not Traversable`, use);
  const value =
    depth > 0
      ? { type, depth: depth - 1 }
      : { type: iteratedTypesOf(swap.system, type).value, depth };
  const before = iteratedTypesOf(swap.system, swap.analysis.typesOf(use.file).of(use.node)).value;
  const isUnchanged =
    depth === 0 &&
    (isMixedOrUnknown(before) || isSupertypeOf(swap.system, before, value.type) === 'yes');
  if (!isUnchanged) followAssignmentTo(swap, { ...use, value }, loop.value);
}

/** A use of a collection that holds the value, as in `$stores[0]` or `$stores->first()`. */
export function checkCollectionUse(swap: Swap, use: Use, parent: Node): void {
  const { file, node, value } = use;
  if (parent.kind === 'indexFetch' && parent.target === node)
    swap.follow(file, parent, { ...value, depth: value.depth - 1 });
  else if (parent.kind === 'methodCall' && parent.object === node)
    callOnCollection(swap, use, parent);
  else if (parent.kind === 'binary' && parent.operator === '+') swap.follow(file, parent, value);
  else if (parent.kind === 'cast' && parent.type === 'array') swap.follow(file, parent, value);
  else throw new SwapRefused('phplx cannot follow the collection here', use);
}

/**
 * After a call into a library, `depth` is only a guess, so the supposed collection may be the
 * object itself. If the method is one that the concrete class has, check the call both ways.
 */
function callOnCollection(swap: Swap, use: Use, call: MethodCall): void {
  const receiver = swap.analysis.typesOf(use.file).of(call.object);
  const isMethodOfValue =
    call.name.kind === 'identifier' && swap.concrete.methods.has(call.name.text) === 'yes';
  const mayBeValue =
    isMixedOrUnknown(receiver) ||
    isSupertypeOf(swap.system, use.value.type, withoutNull(receiver)) === 'yes';
  if (isMethodOfValue && mayBeValue)
    checkObjectUse(swap, withDepthChangedBy(use, -use.value.depth), call);
  followThroughCall(swap, use, call, true);
}
