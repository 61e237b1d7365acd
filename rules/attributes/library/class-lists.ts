/** The lists of classes in `#[Friend]` and `#[Sealed]`. */

import { type AttributeSummary, nameOfValue, type Symbols, type Value } from '#symbols';

/**
 * The classes in `#[Sealed(A::class, B::class)]` or `#[Sealed([A::class, B::class])]`. Undefined if
 * one of them cannot be evaluated.
 */
export function classesListedBy(
  attribute: AttributeSummary,
  symbols: Symbols,
): string[] | undefined {
  const names = attribute.arguments.flatMap(({ value }) => itemsOf(symbols.resolveValue(value)));
  const resolved = names.map((value) => nameOfValue(symbols.resolveValue(value)));
  return resolved.every((name) => name !== undefined) ? resolved : undefined;
}

/** The items of an array. Any other value counts as a list of one. */
export function itemsOf(value: Value): Value[] {
  return value.kind === 'array' ? value.items.map((item) => item.value) : [value];
}

/** `A`, `A or B`, `A, B or C`. */
export function joinWithOr(names: readonly string[]): string {
  return names.length > 1
    ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`
    : (names[0] ?? '');
}
