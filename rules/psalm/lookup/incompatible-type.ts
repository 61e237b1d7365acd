import { FLOAT, isSupertypeOf, membersOf, type Type, type TypeSystem } from '#types';

/** Whether no value of `given` can pass for `declared`. An `int` passes for a `float`. */
export function isMisfit(system: TypeSystem, declared: Type, given: Type): boolean {
  const members = membersOf(given);
  const forms = members.some(({ kind }) => kind === 'int') ? [...members, FLOAT] : members;
  return forms.length > 0 && forms.every((form) => isSupertypeOf(system, declared, form) === 'no');
}
