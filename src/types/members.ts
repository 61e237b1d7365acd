/** Looks up methods and properties on a type, magic ones included, and fills in their generics. */
import type { ClassInfo, Member, MemberSummary, MemberTable, MethodInfo } from '#symbols';
import { magicMethodOf, magicPropertyOf, mixinsOf } from './declared/class-docs.ts';
import { signatureOfFunction, signatureOfMethod, typeOfProperty } from './declared/signatures.ts';
import { backingTypeOf } from './declared/value-types.ts';
import { templateBindingsFor } from './generics.ts';
import { mapSignature } from './model/traverse.ts';
import {
  isMixedOrUnknown,
  listOf,
  NULL,
  type ObjectType,
  objectOf,
  type Signature,
  STRING,
  type Type,
  UNKNOWN,
} from './model/type.ts';
import { mapUnion, union } from './model/union.ts';
import { callablePartsOf, objectsIn } from './receivers.ts';
import { substitute } from './substitute.ts';
import type { TypeSystem } from './type-system.ts';

export class BoundMethod {
  private known: Signature | undefined;

  constructor(
    /** The class on which it was found: the receiver's, or a `@mixin` of that. */
    readonly receiver: ClassInfo,
    /** Absent for a method that only a `@method` tag declares. */
    readonly method: MethodInfo | undefined,
    private readonly bind: () => Signature,
  ) {}

  /** Worked out on request, since many callers only want to know which method is called. */
  get signature(): Signature {
    this.known ??= this.bind();
    return this.known;
  }
}

const MAX_MIXIN_DEPTH = 3;

/**
 * Finds the method that `$receiver->name()` calls. `receiver` must not be a union. `caller` is the
 * class that makes the call, which matters for private methods.
 */
export function methodOn(
  system: TypeSystem,
  receiver: Type,
  name: string,
  caller?: ClassInfo,
  depth = 0,
): BoundMethod | undefined {
  for (const { object, info } of objectsIn(system, receiver)) {
    const method = visibleMember(info.methods, caller?.methods, info, name);
    const magic = findMagicMember(info, method, (taggedClass, self) =>
      magicMethodOf(system, taggedClass, name, self),
    );
    if (!method && !magic) continue;
    return new BoundMethod(info, method, () => {
      const declared =
        magic?.found ??
        signatureOfEnumMethod(info, name) ??
        signatureOfMethod(system, method as MethodInfo);
      const templates = templateBindingsFor(
        system,
        object,
        magic?.taggedClass ?? (method as MethodInfo).owner,
      );
      return mapSignature(declared, (type) => substitute(system, type, { templates, receiver }));
    });
  }
  for (const mixin of depth < MAX_MIXIN_DEPTH ? mixinsOn(system, receiver) : []) {
    const found = methodOn(system, mixin, name, undefined, depth + 1);
    if (!found) continue;
    // A `@mixin`'s method that returns `$this` is taken to return the object that forwarded the
    // call.
    const returnType = mapUnion(found.signature.returnType, (type) =>
      isFluent(system, found) && type.kind === 'object' ? receiver : type,
    );
    const signature = { ...found.signature, returnType, nativeReturnType: undefined };
    return new BoundMethod(found.receiver, found.method, () => signature);
  }
  return undefined;
}

function isFluent(system: TypeSystem, { method }: BoundMethod): boolean {
  const returned =
    method && !method.summary.isStatic ? signatureOfMethod(system, method).returnType : undefined;
  return returned?.kind === 'object' && returned.isStatic === true;
}

/** The type of `$receiver->name`. The parameters are those of `methodOn`. */
export function propertyTypeOn(
  system: TypeSystem,
  receiver: Type,
  name: string,
  caller?: ClassInfo,
  depth = 0,
): Type {
  if (receiver.kind === 'anyObject') return receiver.shape?.get(name)?.type ?? UNKNOWN;
  for (const { object, info } of objectsIn(system, receiver)) {
    if (info.isSubtypeOf('UnitEnum') === 'yes')
      return name === 'name'
        ? STRING
        : (name === 'value' && backingTypeOf(system, object)) || UNKNOWN;
    const property = visibleMember(info.properties, caller?.properties, info, name);
    const isHidden = property && !canAccess(caller, property);
    const magic = findMagicMember(info, isHidden ? undefined : property, (taggedClass, self) =>
      magicPropertyOf(system, taggedClass, name, self),
    );
    // From outside, a private property is read through `__get`, which can give anything.
    const declared =
      magic?.found ??
      (property && (!isHidden || system.trustsDocs) ? typeOfProperty(system, property) : undefined);
    const source = magic?.taggedClass ?? property?.owner;
    if (declared && source)
      return substitute(system, declared, {
        templates: templateBindingsFor(system, object, source),
        receiver,
      });
  }
  const mixins = depth < MAX_MIXIN_DEPTH ? mixinsOn(system, receiver) : [];
  return (
    mixins
      .map((mixin) => propertyTypeOn(system, mixin, name, undefined, depth + 1))
      .find((type) => !isMixedOrUnknown(type)) ?? UNKNOWN
  );
}

/**
 * Whether PHP guarantees that the code which runs has this method's signature. It does not if the
 * caller cannot access the method, as the call then goes to `__call()` or to a subclass. Nor does
 * it for a trait's method, which a class can replace with any signature.
 */
export function isSignatureEnforced(method: MethodInfo, caller: ClassInfo | undefined): boolean {
  return canAccess(caller, method) && (method.owner.kind !== 'trait' || method.summary.isAbstract);
}

/**
 * Whether code in the class `caller` may use a member, by its visibility. Code in a trait is given
 * the benefit of the doubt.
 */
export function canAccess(caller: ClassInfo | undefined, { owner, visibility }: Member): boolean {
  if (visibility === 'public' || caller?.kind === 'trait') return true;
  if (!caller) return false;
  if (visibility === 'private') return caller.is(owner.name);
  return caller.isSubtypeOf(owner.name) === 'yes' || owner.isSubtypeOf(caller.name) === 'yes';
}

/**
 * The member that a name refers to, seen from a calling class whose members are `callers`. That
 * class's own private member wins over one of the same name in a subclass.
 */
export function visibleMember<Summary extends MemberSummary>(
  members: MemberTable<Summary>,
  callers: MemberTable<Summary> | undefined,
  info: ClassInfo,
  name: string,
): Member<Summary> | undefined {
  const own = callers?.own(name);
  return own?.visibility === 'private' && info.isSubtypeOf(own.owner.name) === 'yes'
    ? own
    : members.find(name);
}

/**
 * Finds a `@method` or `@property` tag on a class, its ancestors or their traits. The search stops
 * at the class that really declares the member, so only a subclass's tag can override it.
 */
function findMagicMember<Found>(
  info: ClassInfo,
  declared: Member | undefined,
  read: (taggedClass: ClassInfo, self: ClassInfo) => Found | undefined,
): { found: Found; taggedClass: ClassInfo } | undefined {
  for (const self of [info, ...info.ancestors]) {
    if (declared?.owner.is(self.name)) return undefined;
    for (const taggedClass of [self, ...self.allTraits]) {
      const found =
        taggedClass.summary.doc || taggedClass.place.origin !== 'project'
          ? read(taggedClass, self)
          : undefined;
      if (found) return { found, taggedClass };
    }
  }
  return undefined;
}

function mixinsOn(system: TypeSystem, receiver: Type): Type[] {
  return objectsIn(system, receiver).flatMap(({ object, info }) =>
    [info, ...info.ancestors]
      .flatMap((above) => [above, ...above.allTraits])
      .flatMap((taggedClass) =>
        mixinsOf(system, taggedClass).map((mixin) =>
          substitute(system, mixin, {
            templates: templateBindingsFor(system, object, taggedClass),
          }),
        ),
      ),
  );
}

function signatureOfEnumMethod(info: ClassInfo, name: string): Signature | undefined {
  if (info.kind !== 'enum') return undefined;
  const self = objectOf(info.name);
  const returnType = new Map([
    ['cases', listOf(self)],
    ['from', self],
    ['tryfrom', union(self, NULL)],
  ]).get(name.toLowerCase());
  return returnType && !info.methods.own(name) ? { parameters: [], returnType } : undefined;
}

/**
 * The return type of a method that PHP calls implicitly, such as `current()` for `foreach` or
 * `offsetGet()` for `[]`.
 */
export function implicitCallType(system: TypeSystem, receiver: ObjectType, name: string): Type {
  const returnType = methodOn(system, receiver, name)?.signature.returnType ?? UNKNOWN;
  return substitute(system, returnType, { arguments: new Map() });
}

/** The signature of a value that is known to be callable. `type` must not be a union. */
export function signatureOfCallable(
  system: TypeSystem,
  type: Type,
  caller?: ClassInfo,
): Signature | undefined {
  if ('signature' in type && type.signature) return type.signature;
  const [parts, other] = callablePartsOf(system, type, caller);
  if (!parts || other) return undefined;
  if ('receiver' in parts) return methodOn(system, parts.receiver, parts.name, caller)?.signature;
  const found = system.findFunction(parts.name);
  return found && signatureOfFunction(system, found.summary);
}
