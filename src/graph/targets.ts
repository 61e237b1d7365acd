/**
 * Works out which members an access uses, from the receiver's type and the member's possible names.
 */
import type { ClassInfo, Member } from '#symbols';
import type { Expression, Identifier, Name, Node } from '#syntax';
import {
  type FileTypes,
  methodOn,
  type ObjectType,
  receiversIn,
  stringValuesOf,
  type Type,
  UNKNOWN,
  visibleMember,
} from '#types';
import type { Use, UsedKind, UseForm } from './use.ts';

export type Target = Omit<Use, 'line'>;

type MemberKind = Exclude<UsedKind, 'function'>;

export interface Access {
  kind: MemberKind;
  form: UseForm;
  owner: Type;
  /** `undefined` if the name is dynamic, as in `$object->$name()`. */
  names: readonly string[] | undefined;
  /** The code names the class, as in `A::m()` or `new A`, so the receiver is never a subclass. */
  isNamedClass?: boolean;
}

export function namesOf(types: FileTypes, name: Identifier | Expression): string[] | undefined {
  return name.kind === 'identifier' ? [name.text] : stringValuesOf(types.of(name));
}

/**
 * Whether a class reference always means the same class. `static` does not, nor does `self` in a
 * trait.
 */
export function namesOneClass(types: FileTypes, reference: Name | Expression): boolean {
  if (reference.kind !== 'name' || reference.resolved === 'static') return false;
  return reference.resolved !== 'self' || types.classAt(reference)?.kind !== 'trait';
}

export function targetsOf(types: FileTypes, at: Node, access: Access): Target[] {
  const caller = types.classAt(at);
  const known = receiversIn(access.owner);
  // If the type has no members, as `int` has none, a docblock is wrong. Treat the type as unknown.
  const receivers = known.length === 0 && at.kind !== 'array' ? [UNKNOWN] : known;
  return receivers.flatMap((receiver) =>
    (access.names ?? [null]).flatMap((name) => targetsOn(types, receiver, name, access, caller)),
  );
}

export function functionTarget(types: FileTypes, name: Name | string, form: UseForm): Target {
  const found = types.system.symbols.findFunction(name);
  const written = typeof name === 'string' ? name : (name.fallback ?? name.resolved);
  const target = {
    kind: 'function',
    form,
    receiver: null,
    declaring: null,
    isExact: true,
  } as const;
  return found
    ? { ...target, name: found.name }
    : { ...target, name: written, unresolved: 'declaration' };
}

function targetsOn(
  types: FileTypes,
  receiver: Type,
  name: string | null,
  { kind, form, isNamedClass }: Access,
  caller: ClassInfo | undefined,
): Target[] {
  const bare = { kind, form, name, receiver: null, declaring: null, isExact: false };
  const objects = namedObjectsIn(receiver);
  if (objects.length === 0)
    return [{ ...bare, unresolved: name === null ? 'typeAndName' : 'type' }];

  const targets = objects.map((object): Target => {
    const info = types.system.symbols.findClass(object.name);
    const isExact = isNamedClass === true || object.isExact === true;
    const known = { ...bare, receiver: info?.name ?? object.name, isExact };
    if (name === null) return { ...known, unresolved: 'name' };
    const member = info && memberOf(info, kind, name, caller);
    if (member) return { ...known, ...declarationOf(member) };
    const isOptional = form === 'new' || form === 'attribute' || form === 'clone';
    return isOptional && info?.isComplete ? known : { ...known, unresolved: 'declaration' };
  });
  // In an intersection such as `A&B`, only the classes that have the member count.
  const declared = targets.filter(({ declaring }) => declaring !== null);
  if (declared.length > 0) return declared;

  const mixed = kind === 'method' && name ? methodOn(types.system, receiver, name) : undefined;
  if (!mixed?.method) return targets;
  return [{ ...bare, receiver: mixed.receiver.name, ...declarationOf(mixed.method) }];
}

function declarationOf({ name, owner, writtenIn }: Member) {
  return { name, declaring: owner.name, ...(writtenIn !== owner && { trait: writtenIn.name }) };
}

function memberOf(
  info: ClassInfo,
  kind: MemberKind,
  name: string,
  caller: ClassInfo | undefined,
): Member | undefined {
  if (kind === 'method') return visibleMember(info.methods, caller?.methods, info, name);
  if (kind === 'property') return visibleMember(info.properties, caller?.properties, info, name);
  return info.constants.find(name);
}

/** The object types within a type, including those whose class is not installed. */
export function namedObjectsIn(type: Type): ObjectType[] {
  if (type.kind === 'template') return namedObjectsIn(type.bound);
  if (type.kind === 'intersection') return type.types.flatMap(namedObjectsIn);
  return type.kind === 'object' ? [type] : [];
}
