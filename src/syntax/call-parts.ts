/** Reads the name and the arguments of a call or a fetch, by syntax alone. */

import { foldCase } from './bytes.ts';
import { shortName } from './names.ts';
import type { Argument, ArgumentList, Call, MethodCall, Node, StaticCall } from './nodes.ts';

/**
 * The name of the called function or method, in lower case and without its namespace. Undefined if
 * it is computed, as in `$object->$method()`.
 */
export function calledName(call: Call | MethodCall | StaticCall): string | undefined {
  if (call.kind !== 'call')
    return call.name.kind === 'identifier' ? foldCase(call.name.text) : undefined;
  return call.callee.kind === 'name' ? foldCase(shortName(call.callee.resolved)) : undefined;
}

/**
 * The argument for each of these parameter names, whether it is positional or named. Undefined if
 * an argument is unpacked with `...`, or belongs to none of the parameters.
 */
export function argumentsInOrder(
  { items }: ArgumentList,
  parameters: readonly string[],
): (Argument | undefined)[] | undefined {
  const ordered = parameters.map(
    (parameter, position) =>
      items.find(({ name }) => name?.text === parameter) ??
      (items[position]?.name ? undefined : items[position]),
  );
  return items.every((item) => !item.isSpread && ordered.includes(item)) ? ordered : undefined;
}

/** `size` for `$a->size` or `A::$size`. Undefined for a computed name, and for any other node. */
export function propertyNameOf(node: Node): string | undefined {
  if (node.kind !== 'propertyFetch' && node.kind !== 'staticPropertyFetch') return undefined;
  return node.name.kind === 'identifier' ? node.name.text : undefined;
}
