import { FLOAT, isSupertypeOf, membersOf, type Type, type TypeSystem } from '#types';

/** Whether `declared` accepts no value of the type `given`. As in PHP, `float` accepts an `int`. */
export function isIncompatibleType(system: TypeSystem, declared: Type, given: Type): boolean {
  const members = membersOf(given);
  const candidates = members.some(({ kind }) => kind === 'int') ? [...members, FLOAT] : members;
  return (
    candidates.length > 0 &&
    candidates.every((candidate) => isSupertypeOf(system, declared, candidate) === 'no')
  );
}
