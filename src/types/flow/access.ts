/** Infers the types of fetches: `$a->b`, `A::$b`, `$a[0]`, `A::B` and global constants. */

import {
  type ConstantFetch,
  type Expression,
  type Identifier,
  type IndexFetch,
  isRelativeClassName,
  keywordValue,
  type Name,
  type PropertyFetch,
  type StaticFetch,
  sameName,
} from '#syntax';
import { relativeClassType, typeOfNative } from '../declared/native-types.ts';
import { typeOfClassConstant, typeOfValue } from '../declared/value-types.ts';
import { offsetValueTypeOf } from '../elements.ts';
import { thisTypeOf } from '../generics.ts';
import { propertyTypeOn } from '../members.ts';
import {
  ANY_OBJECT,
  classNameOf,
  classStringOf,
  isMixedOrUnknown,
  literalOf,
  membersOf,
  NULL,
  objectOf,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { generalize, mapUnion, union, unionOf } from '../model/union.ts';
import { instanceTypeOf, objectsIn, receiversIn, stringValuesOf } from '../receivers.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { expressionKeyOf } from './scope-updates.ts';

/**
 * Evaluates the class before `::`, or after `new` or `instanceof`, and gives the type of an
 * instance of it.
 */
export function evaluateClass(flow: Flow, reference: Name | Expression): Type {
  if (reference.kind !== 'name') evaluate(flow, reference);
  return classTypeOf(flow, reference);
}

function classTypeOf(flow: Flow, reference: Name | Expression): Type {
  const { self, system } = flow;
  if (reference.kind !== 'name') return instanceTypeOf(flow.typeOf(reference), self);
  if (reference.resolved === 'static' && self) return thisTypeOf(system, self);
  return isRelativeClassName(reference.resolved)
    ? relativeClassType(reference.resolved, self)
    : objectOf(reference.resolved);
}

/**
 * Every name that the member in `$a->b` or `$a->$name` can have. Undefined if they are not all
 * known.
 */
export function evaluateName(flow: Flow, name: Identifier | Expression): string[] | undefined {
  return name.kind === 'identifier' ? [name.text] : stringValuesOf(evaluate(flow, name));
}

/** The type that an earlier check or assignment gave to an expression such as `$this->user`. */
export function narrowedTypeOf(flow: Flow, expression: Expression): Type | undefined {
  return flow.scope.expressionTypes.size > 0
    ? flow.scope.expressionTypes.get(expressionKeyOf(expression) ?? '')
    : undefined;
}

export function evaluateProperty(flow: Flow, fetch: PropertyFetch | StaticFetch): Type {
  if (fetch.kind === 'propertyFetch') evaluate(flow, fetch.object);
  else evaluateClass(flow, fetch.class);
  evaluateName(flow, fetch.name);
  return (
    narrowedTypeOf(flow, fetch) ??
    providedPropertyType(flow, fetch) ??
    declaredPropertyType(flow, fetch)
  );
}

function providedPropertyType(
  { system, state }: Flow,
  fetch: PropertyFetch | StaticFetch,
): Type | undefined {
  if (fetch.kind !== 'propertyFetch') return undefined;
  return system.providers
    .map((provider) => provider.propertyType?.(fetch, state.providerContext))
    .find(Boolean);
}

export function declaredPropertyType(flow: Flow, fetch: PropertyFetch | StaticFetch): Type {
  const owner =
    fetch.kind === 'propertyFetch' ? flow.typeOf(fetch.object) : classTypeOf(flow, fetch.class);
  const names =
    fetch.name.kind === 'identifier' ? [fetch.name.text] : stringValuesOf(flow.typeOf(fetch.name));
  const receivers = receiversIn(owner);
  if (!names || receivers.length === 0) return UNKNOWN;
  const types = receivers.flatMap((receiver) =>
    names.map((name) => propertyTypeOn(flow.system, receiver, name, flow.self)),
  );
  // Reading a property of anything but an object gives null, with or without `?->`.
  return unionOf(receivers.length < membersOf(owner).length ? [...types, NULL] : types);
}

export function evaluateIndex(flow: Flow, fetch: IndexFetch): Type {
  const container = evaluate(flow, fetch.target);
  if (!fetch.index) return NULL;
  const offset = evaluate(flow, fetch.index);
  const type = narrowedTypeOf(flow, fetch) ?? offsetValueTypeOf(flow.system, container, offset);
  // Nothing guarantees that the key exists, and a missing one gives null.
  return flow.system.trustsDocs ? type : union(type, NULL);
}

export function evaluateConstant({ system }: Flow, fetch: ConstantFetch): Type {
  const keyword = keywordValue(fetch);
  if (keyword !== undefined) return keyword === null ? NULL : literalOf(keyword);
  const value = system.symbols.findConstant(fetch.name);
  return value ? typeOfValue(system, value) : UNKNOWN;
}

export function evaluateClassConstant(flow: Flow, fetch: StaticFetch): Type {
  const { system } = flow;
  const owner = evaluateClass(flow, fetch.class);
  const [name, other] = evaluateName(flow, fetch.name) ?? [];
  if (!name || other) return UNKNOWN;
  // Whether the class is known exactly. `static` is not, and nor is `self` in a trait.
  const isFixed =
    fetch.class.kind === 'name' &&
    fetch.class.resolved !== 'static' &&
    !(fetch.class.resolved === 'self' && flow.self?.kind === 'trait');
  if (sameName(name, 'class')) {
    if (isFixed && owner.kind === 'object') return classNameOf(owner.name);
    return classStringOf(isMixedOrUnknown(owner) ? ANY_OBJECT : owner);
  }
  return mapUnion(owner, (member) => {
    const constant = objectsIn(system, member)[0]?.info.constants.find(name);
    if (!constant) return UNKNOWN;
    const { isFinal, isEnumCase, type } = constant.summary;
    if (isFixed || isFinal || isEnumCase || constant.owner.summary.isFinal)
      return typeOfClassConstant(system, constant);
    // A subclass can override the constant with another value.
    return system.trustsDocs
      ? generalize(typeOfClassConstant(system, constant))
      : typeOfNative(type, constant.owner);
  });
}
