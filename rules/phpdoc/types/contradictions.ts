/** Decides when two declared types certainly contradict each other. */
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
import type { TagTarget } from '../docblocks/model.ts';
import { nativeTypeOf } from '../docblocks/tag-targets.ts';
import { hasBrackets, mayHoldTraversable } from './collection-brackets.ts';

/** Whether `declared` accepts no value of `given`, as `int` accepts no `string`. */
export function excludes(system: TypeSystem, declared: Type, given: Type): boolean {
  if (declared.kind === 'never' || isSupertypeOf(system, declared, given) !== 'no') return false;
  // PHP accepts an `int` where a `float` is declared, even under `strict_types`.
  const has = (type: Type, kind: Type['kind']) =>
    membersOf(type).some((each) => each.kind === kind);
  if (has(declared, 'float') && has(given, 'int')) return false;
  return namesOnlyKnownClasses(system, declared) && namesOnlyKnownClasses(system, given);
}

export function areDisjoint(system: TypeSystem, first: Type, second: Type): boolean {
  return excludes(system, first, second) && excludes(system, second, first);
}

/** A name that is not a known class could be a type alias, and so could stand for anything. */
function namesOnlyKnownClasses({ symbols }: TypeSystem, type: Type): boolean {
  return !somePart(type, (part) => part.kind === 'object' && !symbols.findClass(part.name));
}

/**
 * The members of a documented union that the native type does not allow. For
 * `@param int|string $id` on `int $id`, that is `string`.
 */
export function typesRuledOutByNative(
  target: TagTarget,
  docType: DocType,
  context: DocContext,
): Type[] {
  const { system } = context;
  const native = nativeTypeOf(target, context);
  const members = membersOf(typeOfDoc(docType, context));
  const ruledOut = members.filter((member) => excludes(system, native, member));
  // Two old idioms write one object as a union: `Collection|User[]` is a collection of users, and
  // `Mailer|ObjectProphecy` is a mock of a mailer. Neither is a contradiction.
  const hasObject = members.some((each) => isObject(each) && !ruledOut.includes(each));
  const bracketsDescribeItems = () =>
    hasBrackets(docType) && (hasObject || mayHoldTraversable(target, context));
  const isVariadic = target.kind === 'parameter' && target.parameter.isVariadic;
  return ruledOut.filter((member) => {
    if (member.kind === 'array') return !isVariadic && !bracketsDescribeItems();
    return !(hasObject && isObject(member));
  });
}

function isObject({ kind }: Type): boolean {
  return kind === 'object' || kind === 'intersection';
}
