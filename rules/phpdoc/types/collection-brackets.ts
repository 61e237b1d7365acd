/**
 * `User[]` does not always mean an array. Before generics it was also the way to say that a
 * collection or a generator holds users, as in `@return User[]` on `function all(): Collection`.
 */
import { type DocType, descendantsOf, enclosingFunction, sameName } from '#syntax';
import { type DocContext, membersOf, type Type } from '#types';
import type { FunctionNode, TagTarget } from '../docblocks/model.ts';
import { nativeTypeOf } from '../docblocks/tag-targets.ts';

/**
 * Whether the code shows that the target can be a `Traversable`: by its native type, or because the
 * function is a generator or is named `getIterator()`.
 */
export function mayHoldTraversable(target: TagTarget, context: DocContext): boolean {
  const natives = target.native ? membersOf(nativeTypeOf(target, context)) : [];
  if (natives.some((type) => mayBeTraversable(type, context))) return true;
  return target.kind === 'return' && returnsIterator(target.owner);
}

export function mayBeTraversable(type: Type, { system }: DocContext): boolean {
  if (type.kind === 'object')
    return system.symbols.findClass(type.name)?.isSubtypeOf('Traversable') !== 'no';
  return type.kind === 'iterable' || type.kind === 'intersection';
}

/** Whether the type is `T[]`, or a union with one. */
export function hasBrackets(type: DocType): boolean {
  return type.kind === 'arrayOf' || (type.kind === 'union' && type.types.some(hasBrackets));
}

function returnsIterator(owner: FunctionNode): boolean {
  if (owner.kind === 'method' && sameName(owner.name.text, 'getIterator')) return true;
  return descendantsOf(owner).some(
    (node) => ['yield', 'yieldFrom'].includes(node.kind) && enclosingFunction(node) === owner,
  );
}
