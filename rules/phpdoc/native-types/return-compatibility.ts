/** Decides whether a function can be given a native return type. */

import type { FileAnalysis } from '#analysis';
import { type MethodInfo, overriddenBy } from '#symbols';
import { descendantsOf, isFunctionLike, type Node } from '#syntax';
import {
  isSupertypeOf,
  membersOf,
  objectOf,
  type Type,
  type TypeSystem,
  typeOfNative,
} from '#types';
import type { FunctionNode } from '../docblocks/model.ts';

/**
 * Return types are covariant: the new type must fit those of the overridden methods, and every
 * override in a subclass must already declare one that fits it.
 */
export function fitsReturnHierarchy(
  { symbols, types }: FileAnalysis,
  method: MethodInfo,
  type: Type,
): boolean {
  const returnTypeOf = ({ summary, owner }: MethodInfo) => typeOfNative(summary.returnType, owner);
  const covers = (outer: Type, inner: Type) => isCovariant(types.system, outer, inner);
  const typedParents = overriddenBy(method).filter(({ summary }) => summary.returnType);
  if (!typedParents.every((overridden) => covers(returnTypeOf(overridden), type))) return false;
  if (method.visibility === 'private') return true;
  return symbols.descendantsOf(method.owner).every(({ methods }) => {
    const override = methods.find(method.name);
    return (
      override && (override.summary === method.summary || covers(type, returnTypeOf(override)))
    );
  });
}

/**
 * Whether PHP lets a method that returns `inner` override one that returns `outer`. This is
 * stricter than subtyping: `mixed` does not cover `void`, and `callable` does not cover `Closure`.
 */
function isCovariant(system: TypeSystem, outer: Type, inner: Type): boolean {
  if (inner.kind === 'unknown' || (outer.kind === 'void') !== (inner.kind === 'void')) return false;
  const covers = (wide: Type, narrow: Type) =>
    wide.kind === 'callable'
      ? narrow.kind === 'callable'
      : isSupertypeOf(system, wide, narrow) === 'yes';
  return membersOf(inner).every((narrow) => membersOf(outer).some((wide) => covers(wide, narrow)));
}

/**
 * Whether the body's `return` and `yield` statements suit the type: `void` allows only `return;`, a
 * generator needs an iterable type, and any other type needs a value on every path.
 */
export function bodyFitsReturnType(
  { types }: FileAnalysis,
  { body }: FunctionNode,
  type: Type,
): boolean {
  if (!body) return true;
  const nodes = descendantsOf(body, (node) => !isFunctionLike(node) && node.kind !== 'class');
  if (nodes.some(({ kind }) => kind === 'yield' || kind === 'yieldFrom')) {
    const isIterator = type.kind === 'iterable' || type.kind === 'object';
    return isIterator && isSupertypeOf(types.system, type, objectOf('Generator')) === 'yes';
  }
  const values = nodes.flatMap((node) => (node.kind === 'return' ? [node.value] : []));
  if (type.kind === 'void') return values.every((value) => value === null);
  if (type.kind === 'never') return values.length === 0 && endsInReturnOrThrow(body);
  return values.every((value) => value !== null) && endsInReturnOrThrow(body);
}

/**
 * Whether every path ends in `return`, `throw` or `exit`. A function with no type may run off its
 * end and give `null`. With a type, even a nullable one, PHP throws a `TypeError` there.
 */
function endsInReturnOrThrow(node: Node | null | undefined): boolean {
  switch (node?.kind) {
    case 'return':
      return true;
    case 'expressionStatement':
      return node.expression.kind === 'throw' || node.expression.kind === 'exit';
    case 'block':
      return endsInReturnOrThrow(node.statements.at(-1));
    case 'if':
      return endsInReturnOrThrow(node.body) && endsInReturnOrThrow(node.alternate);
    case 'try':
      return [node, ...node.catches].every(({ body }) => endsInReturnOrThrow(body));
    default:
      return false;
  }
}
