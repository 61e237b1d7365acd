import { foldCase } from './bytes.ts';
import { shortName } from './names.ts';
import type { Argument, ArgumentList, Call, MethodCall, Node, StaticCall } from './nodes.ts';

/** In lower case, and with no namespace. */
export function calledName(call: Call | MethodCall | StaticCall): string | undefined {
  if (call.kind !== 'call')
    return call.name.kind === 'identifier' ? foldCase(call.name.text) : undefined;
  return call.callee.kind === 'name' ? foldCase(shortName(call.callee.resolved)) : undefined;
}

/** The arguments in the order of these parameters. Nothing if any is spread, or fits none. */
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

export function propertyNameOf(node: Node): string | undefined {
  if (node.kind !== 'propertyFetch' && node.kind !== 'staticPropertyFetch') return undefined;
  return node.name.kind === 'identifier' ? node.name.text : undefined;
}
