/**
 * Finds the tags that can be removed without changing any type that an analyser sees, in this class
 * or in a subclass.
 */
import { type ClassInfo, isPromoted, type MethodInfo, overriddenBy } from '#symbols';
import type { Tag } from '#syntax';
import {
  type DocContext,
  inheritedPropertyTypeOf,
  isSameType,
  ownDocOf,
  type Type,
  type TypeSystem,
  typeOfDoc,
  typeOfNative,
} from '#types';
import type { DocblockInfo, TagTarget } from '../docblocks/model.ts';
import { docTypeOf, variableOf } from '../docblocks/tags.ts';
import { inheritedTypesOf, type SignaturePart, typeAt } from '../inheritance/inherited-types.ts';
import { hasExactNativeForm } from './from-doc-type.ts';

/** The target's tags that add nothing to this native type, as `@param int $id` to `int $id`. */
export function redundantTagsOf(
  docblock: DocblockInfo,
  target: TagTarget,
  native: Type,
  context: DocContext,
): Tag[] {
  const repeatsNative = (tag: Tag) => {
    const docType = docTypeOf(tag);
    if (!docType) return tag.value !== null;
    if (native.kind === 'unknown' || !hasExactNativeForm(docType)) return false;
    return isSameType(typeOfDoc(docType, context), native);
  };
  // An analyser prefers `@phpstan-param` to `@param`. A tag that overrides a different type must
  // stay, or that type would take over.
  const tags = target.tags.filter(
    (tag) =>
      tag.description === '' &&
      repeatsNative(tag) &&
      target.tags.every((other) => repeatsNative(other) || (other.prefix && !tag.prefix)),
  );
  if (tags.length === 0 || mayAffectOtherTags(docblock, target)) return [];
  const hadNoType = tags.every((tag) => !docTypeOf(tag));
  return hadNoType || keepsTypeWithoutTag(target, native, context) ? tags : [];
}

/**
 * Whether removing a tag could change what another one means. A `@param` with no variable is
 * matched to its parameter by position, and a parameter can have a `@var` docblock of its own.
 */
function mayAffectOtherTags({ tags }: DocblockInfo, target: TagTarget): boolean {
  if (target.kind !== 'parameter') return target.owner.kind === 'parameter';
  return !!target.parameter.doc || tags.some((tag) => tag.name === 'param' && !variableOf(tag));
}

/**
 * With its tag gone, a member inherits the type that its parent documents, and so do its overrides.
 * The tag is redundant only if that changes nothing.
 */
function keepsTypeWithoutTag(
  target: TagTarget,
  native: Type,
  { system, self }: DocContext,
): boolean {
  if (target.kind === 'variable') {
    if (!self) return true;
    if (target.owner.kind === 'propertyList')
      return propertyKeepsType(system, self, target.name, native);
    return self.isComplete && !self.ancestors.some(({ constants }) => constants.own(target.name));
  }
  if (target.owner.kind !== 'method' || !self) return true;
  const method = self.methods.own(target.owner.name.text) as MethodInfo;
  if (target.kind === 'return') return methodKeepsType(system, method, 'return', native);
  const { parameter, position } = target;
  if (isPromoted(parameter) && !propertyKeepsType(system, self, parameter.name.text, native))
    return false;
  return methodKeepsType(system, method, position, native);
}

function propertyKeepsType(
  system: TypeSystem,
  owner: ClassInfo,
  name: string,
  native: Type,
): boolean {
  const classesUsingTrait = owner.kind === 'trait' ? system.symbols.descendantsOf(owner) : [];
  return [owner, ...classesUsingTrait].every((info) => {
    const inherited = inheritedPropertyTypeOf(system, info, name);
    const isKnown = !info.parent ? !info.summary.parent : info.parent.isComplete;
    return isKnown && (!inherited || isSameType(inherited.type, native));
  });
}

function methodKeepsType(
  system: TypeSystem,
  method: MethodInfo,
  part: SignaturePart,
  native: Type,
): boolean {
  if (method.visibility === 'private' && method.owner.kind !== 'trait' && !isConstructor(method))
    return true;
  const overrides = system.symbols
    .descendantsOf(method.owner)
    .flatMap(({ methods }) => methods.own(method.name) ?? []);
  return [method, ...overrides].every((override) => {
    if (override.summary === method.summary)
      return inheritsNoOtherType(system, override, part, native);
    const overridePart = matchingPartIn(override, method, part);
    if (overridePart === undefined || typeAt(ownDocOf(system, override), overridePart)) return true;
    return (
      declaresOwnNativeType(override, overridePart, native) &&
      inheritsNoOtherType(system, override, overridePart, native)
    );
  });
}

function isConstructor({ name }: MethodInfo): boolean {
  return name.toLowerCase() === '__construct';
}

/**
 * Where a parameter is in an override. Methods inherit a `@param` by position, but constructors by
 * name.
 */
function matchingPartIn(
  override: MethodInfo,
  method: MethodInfo,
  part: SignaturePart,
): SignaturePart | undefined {
  if (part === 'return' || !isConstructor(method)) return part;
  const name = method.summary.parameters[part]?.name;
  const position = override.summary.parameters.findIndex((parameter) => parameter.name === name);
  return position < 0 ? undefined : position;
}

/**
 * An override that drops or widens the native type gets its precise type from the parent's tag, so
 * that tag is still needed.
 */
function declaresOwnNativeType(
  { summary, owner }: MethodInfo,
  part: SignaturePart,
  native: Type,
): boolean {
  if (part === 'return') return summary.returnType !== null;
  return isSameType(typeOfNative(summary.parameters[part]?.type ?? null, owner), native);
}

/**
 * Whether the method would inherit only this same type. That is unknown below a built-in method,
 * since PHPStan and Psalm have richer stubs for those than phplx has.
 */
function inheritsNoOtherType(
  system: TypeSystem,
  method: MethodInfo,
  part: SignaturePart,
  native: Type,
) {
  const hasRicherStub = ({ owner }: MethodInfo) =>
    owner.place.origin === 'builtin' && !owner.is('Stringable') && native.kind !== 'void';
  const parentConstructor = isConstructor(method) && method.owner.parent?.methods.find(method.name);
  const overridden = parentConstructor ? [parentConstructor] : overriddenBy(method);
  return (
    method.owner.isComplete &&
    !overridden.some(hasRicherStub) &&
    inheritedTypesOf(system, method)(part).every(({ type }) => isSameType(type, native))
  );
}
