/** Fills in the templates, `static` and the conditional types inside a declared type. */

import { backingTypeOf } from './declared/value-types.ts';
import { iteratedTypesOf, offsetValueTypeOf } from './elements.ts';
import { intersectionOf } from './model/intersection.ts';
import { mapParts, somePart } from './model/traverse.ts';
import {
  ANY_OBJECT,
  type ConditionalType,
  classStringOf,
  isMixedOrUnknown,
  type ObjectType,
  type ProjectionType,
  type Type,
} from './model/type.ts';
import { mapUnion, union } from './model/union.ts';
import { isSupertypeOf } from './subtyping.ts';
import type { TypeSystem } from './type-system.ts';

export interface Substitution {
  /** The type for each template, by its id. A template that is not listed stays as it is. */
  templates?: ReadonlyMap<string, Type>;
  /** What `static` and `$this` stand for. */
  receiver?: Type;
  /**
   * The types of a call's arguments, by parameter name. If they are given, every conditional type
   * is resolved.
   */
  arguments?: ReadonlyMap<string, Type>;
}

export function substitute(system: TypeSystem, type: Type, substitution: Substitution): Type {
  if (type.kind === 'template') return substitution.templates?.get(type.id) ?? type;
  const changed = mapParts(type, (part) => substitute(system, part, substitution));
  switch (changed.kind) {
    case 'object':
      return type.kind === 'object' && changed.isStatic && substitution.receiver
        ? bindStatic(changed, substitution.receiver)
        : changed;
    case 'intersection':
      return intersectionOf(changed.types);
    case 'classString':
      return isMixedOrUnknown(changed.object) ? classStringOf(ANY_OBJECT) : changed;
    case 'conditional':
      return resolveConditional(system, changed, substitution);
    case 'projection':
      return resolveProjection(system, changed);
    default:
      return changed;
  }
}

/** Replaces `static` with the receiver's class. `static<int, T>` keeps its own type arguments. */
function bindStatic(type: ObjectType, receiver: Type): Type {
  return mapUnion(receiver, (member) => {
    if (member.kind !== 'object') return member;
    const typeArguments = type.arguments.length > 0 ? type.arguments : member.arguments;
    return { ...member, arguments: typeArguments, enumCase: undefined, signature: undefined };
  });
}

function resolveConditional(
  system: TypeSystem,
  type: ConditionalType,
  substitution: Substitution,
): Type {
  if (!substitution.arguments) return type;
  const subject =
    typeof type.subject === 'string' ? substitution.arguments.get(type.subject) : type.subject;
  const answer = subject ? isSupertypeOf(system, type.target, subject) : 'unknown';
  if (answer === 'unknown') return union(type.consequent, type.alternate);
  return answer === 'yes' ? type.consequent : type.alternate;
}

/** Works out `key-of<T>`, `value-of<T>` or `T[K]`, unless it still depends on a template. */
export function resolveProjection(system: TypeSystem, type: ProjectionType): Type {
  const { source, offset, part } = type;
  if (source.kind === 'template' || (offset && somePart(offset, ({ kind }) => kind === 'template')))
    return type;
  if (offset) return offsetValueTypeOf(system, source, offset);
  return (
    (part === 'value' && backingTypeOf(system, source)) || iteratedTypesOf(system, source)[part]
  );
}
