/** When two declared types certainly cannot both hold. */
import type { DocType } from '#syntax';
import {
  type DocContext,
  isSupertypeOf,
  membersOf,
  somePart,
  type Type,
  type TypeSystem,
  typeOfDoc,
} from '#types';
import type { Slot } from '../docblocks/model.ts';
import { nativeTypeOf } from '../docblocks/slots.ts';
import { hasBrackets, holdsTraversable } from './collection-brackets.ts';

/** No value of `inner` is one of `outer`. */
export function excludes(system: TypeSystem, outer: Type, inner: Type): boolean {
  if (outer.kind === 'never' || isSupertypeOf(system, outer, inner) !== 'no') return false;
  // PHP takes an integer for a float even under `strict_types`.
  const has = (type: Type, kind: Type['kind']) =>
    membersOf(type).some((each) => each.kind === kind);
  if (has(outer, 'float') && has(inner, 'int')) return false;
  return isResolved(system, outer) && isResolved(system, inner);
}

export function areDisjoint(system: TypeSystem, first: Type, second: Type): boolean {
  return excludes(system, first, second) && excludes(system, second, first);
}

/** A name that is no known class could be an alias of anything. */
function isResolved({ symbols }: TypeSystem, type: Type): boolean {
  return !somePart(type, (part) => part.kind === 'object' && !symbols.findClass(part.name));
}

/** The members of a documented type that the slot's native type rules out. */
export function membersRuledOut(slot: Slot, written: DocType, context: DocContext): Type[] {
  const { system } = context;
  const native = nativeTypeOf(slot, context);
  const members = membersOf(typeOfDoc(written, context));
  const ruledOut = members.filter((member) => excludes(system, native, member));
  // `Collection|User[]` and `Mailer|ObjectProphecy` are old spellings of one object.
  const hasObject = members.some((each) => isObject(each) && !ruledOut.includes(each));
  const givesElements = () =>
    hasBrackets(written) && (hasObject || holdsTraversable(slot, context));
  const isVariadic = slot.kind === 'parameter' && slot.parameter.isVariadic;
  return ruledOut.filter((member) => {
    if (member.kind === 'array') return !isVariadic && !givesElements();
    return !(hasObject && isObject(member));
  });
}

function isObject({ kind }: Type): boolean {
  return kind === 'object' || kind === 'intersection';
}
