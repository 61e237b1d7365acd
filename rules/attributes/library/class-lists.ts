import { type AttributeSummary, nameOfValue, type Symbols, type Value } from '#symbols';

/** The classes that an attribute lists, plainly or in an array. Nothing unless all can be told. */
export function classesListedBy(
  attribute: AttributeSummary,
  symbols: Symbols,
): string[] | undefined {
  const names = attribute.arguments.flatMap(({ value }) => itemsOf(symbols.resolveValue(value)));
  const resolved = names.map((value) => nameOfValue(symbols.resolveValue(value)));
  return resolved.every((name) => name !== undefined) ? resolved : undefined;
}

export function itemsOf(value: Value): Value[] {
  return value.kind === 'array' ? value.items.map((item) => item.value) : [value];
}

/** `A`, `A or B`, `A, B or C`. */
export function eitherOf(names: readonly string[]): string {
  return names.length > 1
    ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`
    : (names[0] ?? '');
}
