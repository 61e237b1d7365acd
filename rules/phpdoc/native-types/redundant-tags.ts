/** Which tags can go without changing a type that an analyser sees, here or in a subclass. */
import { type ClassInfo, isPromoted, type MethodInfo, overriddenBy } from '#symbols';
import type { Tag } from '#syntax';
import {
  type DocContext,
  isSameType,
  ownDocOf,
  type Type,
  type TypeSystem,
  typeOfDoc,
  typeOfNative,
} from '#types';
import type { DocSite, Slot } from '../docblocks/model.ts';
import { docTypeOf, variableOf } from '../docblocks/tags.ts';
import {
  inheritedPropertyTypeOf,
  inheritedTypesOf,
  type Place,
  typeAt,
} from '../inheritance/inherited-types.ts';
import { isPlain } from './from-doc-type.ts';

/** The slot's tags that add nothing to this native type. */
export function redundantTagsOf(
  site: DocSite,
  slot: Slot,
  native: Type,
  context: DocContext,
): Tag[] {
  const restates = (tag: Tag) => {
    const written = docTypeOf(tag);
    if (!written) return tag.value !== null;
    if (native.kind === 'unknown' || !isPlain(written)) return false;
    return isSameType(typeOfDoc(written, context), native);
  };
  // A tag that hides another, which says more, has to stay.
  const tags = slot.tags.filter(
    (tag) =>
      tag.description === '' &&
      restates(tag) &&
      slot.tags.every((other) => restates(other) || (other.prefix && !tag.prefix)),
  );
  if (tags.length === 0 || isTangled(site, slot)) return [];
  const hadNoType = tags.every((tag) => !docTypeOf(tag));
  return hadNoType || staysTheSame(slot, native, context) ? tags : [];
}

/** A `@param` with no name goes by its position, and a parameter can have its own docblock. */
function isTangled({ tags }: DocSite, slot: Slot): boolean {
  if (slot.kind !== 'parameter') return slot.owner.kind === 'parameter';
  return !!slot.parameter.doc || tags.some((tag) => tag.name === 'param' && !variableOf(tag));
}

function staysTheSame(slot: Slot, native: Type, { system, self }: DocContext): boolean {
  if (slot.kind === 'variable') {
    if (!self) return true;
    if (slot.owner.kind === 'propertyList') return propertyStays(system, self, slot.name, native);
    return self.isComplete && !self.ancestors.some(({ constants }) => constants.own(slot.name));
  }
  if (slot.owner.kind !== 'method' || !self) return true;
  const method = self.methods.own(slot.owner.name.text) as MethodInfo;
  if (slot.kind === 'return') return methodStays(system, method, 'return', native);
  const { parameter, position } = slot;
  if (isPromoted(parameter) && !propertyStays(system, self, parameter.name.text, native))
    return false;
  return methodStays(system, method, position, native);
}

function propertyStays(system: TypeSystem, owner: ClassInfo, name: string, native: Type): boolean {
  const users = owner.kind === 'trait' ? system.symbols.descendantsOf(owner) : [];
  return [owner, ...users].every((info) => {
    const inherited = inheritedPropertyTypeOf(system, info, name);
    const isKnown = !info.parent ? !info.summary.parent : info.parent.isComplete;
    return isKnown && (!inherited || isSameType(inherited.type, native));
  });
}

function methodStays(system: TypeSystem, method: MethodInfo, place: Place, native: Type): boolean {
  if (method.visibility === 'private' && method.owner.kind !== 'trait' && !isConstructor(method))
    return true;
  const below = system.symbols
    .descendantsOf(method.owner)
    .flatMap(({ methods }) => methods.own(method.name) ?? []);
  return [method, ...below].every((heir) => {
    if (heir.summary === method.summary) return inheritsNoMore(system, heir, place, native);
    const heirPlace = placeIn(heir, method, place);
    if (heirPlace === undefined || typeAt(ownDocOf(system, heir), heirPlace)) return true;
    return keepsNative(heir, heirPlace, native) && inheritsNoMore(system, heir, heirPlace, native);
  });
}

function isConstructor({ name }: MethodInfo): boolean {
  return name.toLowerCase() === '__construct';
}

/** A constructor inherits the tags of parameters by their names. */
function placeIn(heir: MethodInfo, method: MethodInfo, place: Place): Place | undefined {
  if (place === 'return' || !isConstructor(method)) return place;
  const name = method.summary.parameters[place]?.name;
  const position = heir.summary.parameters.findIndex((parameter) => parameter.name === name);
  return position < 0 ? undefined : position;
}

/** An override that drops or widens a native type has had it from the tag. */
function keepsNative({ summary, owner }: MethodInfo, place: Place, native: Type): boolean {
  if (place === 'return') return summary.returnType !== null;
  return isSameType(typeOfNative(summary.parameters[place]?.type ?? null, owner), native);
}

/** Analysers have richer stubs of PHP's own methods than phplx has. */
function inheritsNoMore(system: TypeSystem, method: MethodInfo, place: Place, native: Type) {
  const isStubbed = ({ owner }: MethodInfo) =>
    owner.place.origin === 'builtin' && !owner.is('Stringable') && native.kind !== 'void';
  const parentConstructor = isConstructor(method) && method.owner.parent?.methods.find(method.name);
  const above = parentConstructor ? [parentConstructor] : overriddenBy(method);
  return (
    method.owner.isComplete &&
    !above.some(isStubbed) &&
    inheritedTypesOf(system, method)(place).every(({ type }) => isSameType(type, native))
  );
}
