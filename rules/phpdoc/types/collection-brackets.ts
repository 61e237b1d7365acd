/** Where `User[]` is the old way to give the elements of an iterable, and means no array. */
import { type DocType, descendantsOf, enclosingFunction, sameName } from '#syntax';
import { type DocContext, membersOf, type Type } from '#types';
import type { Callable, Slot } from '../docblocks/model.ts';
import { nativeTypeOf } from '../docblocks/slots.ts';

/** Whether the code itself says that the slot can hold an object to iterate over. */
export function holdsTraversable(slot: Slot, context: DocContext): boolean {
  const natives = slot.native ? membersOf(nativeTypeOf(slot, context)) : [];
  if (natives.some((type) => mayBeTraversable(type, context))) return true;
  return slot.kind === 'return' && returnsIterator(slot.owner);
}

export function mayBeTraversable(type: Type, { system }: DocContext): boolean {
  if (type.kind === 'object')
    return system.symbols.findClass(type.name)?.isSubtypeOf('Traversable') !== 'no';
  return type.kind === 'iterable' || type.kind === 'intersection';
}

export function hasBrackets(type: DocType): boolean {
  return type.kind === 'arrayOf' || (type.kind === 'union' && type.types.some(hasBrackets));
}

function returnsIterator(owner: Callable): boolean {
  if (owner.kind === 'method' && sameName(owner.name.text, 'getIterator')) return true;
  return descendantsOf(owner).some(
    (node) => ['yield', 'yieldFrom'].includes(node.kind) && enclosingFunction(node) === owner,
  );
}
