import { isMixedOrUnknown, type Type } from './type.ts';
import { mapUnion } from './union.ts';

/**
 * Builds `A&B`, and turns `(A|B)&C` into `(A&C)|(B&C)`. It does not look at the class hierarchy:
 * `intersect` does.
 */
export function intersectionOf(types: readonly Type[]): Type {
  const parts = types.flatMap((type) => (type.kind === 'intersection' ? type.types : type));
  const known = parts.filter((part) => !isMixedOrUnknown(part));
  const unionPart = known.find(({ kind }) => kind === 'union');
  if (unionPart)
    return mapUnion(unionPart, (member) =>
      intersectionOf(known.map((part) => (part === unionPart ? member : part))),
    );
  return known.length > 1
    ? { kind: 'intersection', types: known }
    : ((known[0] ?? parts[0]) as Type);
}
