/** Whether a function, and those that override it, can have a native return type. */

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
import type { Callable } from '../docblocks/model.ts';

/** Every override must already promise as much. */
export function fitsResult(
  { symbols, types }: FileAnalysis,
  method: MethodInfo,
  type: Type,
): boolean {
  const resultOf = ({ summary, owner }: MethodInfo) => typeOfNative(summary.returnType, owner);
  const covers = (outer: Type, inner: Type) => isCovariant(types.system, outer, inner);
  const above = overriddenBy(method).filter(({ summary }) => summary.returnType);
  if (!above.every((overridden) => covers(resultOf(overridden), type))) return false;
  if (method.visibility === 'private') return true;
  return symbols.descendantsOf(method.owner).every(({ methods }) => {
    const taken = methods.find(method.name);
    return taken && (taken.summary === method.summary || covers(type, resultOf(taken)));
  });
}

/** To PHP, `mixed` does not cover `void`, nor `callable` a `Closure`. */
function isCovariant(system: TypeSystem, outer: Type, inner: Type): boolean {
  if (inner.kind === 'unknown' || (outer.kind === 'void') !== (inner.kind === 'void')) return false;
  const covers = (wide: Type, narrow: Type) =>
    wide.kind === 'callable'
      ? narrow.kind === 'callable'
      : isSupertypeOf(system, wide, narrow) === 'yes';
  return membersOf(inner).every((narrow) => membersOf(outer).some((wide) => covers(wide, narrow)));
}

export function bodyAllows({ types }: FileAnalysis, { body }: Callable, type: Type): boolean {
  if (!body) return true;
  const nodes = descendantsOf(body, (node) => !isFunctionLike(node) && node.kind !== 'class');
  if (nodes.some(({ kind }) => kind === 'yield' || kind === 'yieldFrom')) {
    const isIterator = type.kind === 'iterable' || type.kind === 'object';
    return isIterator && isSupertypeOf(types.system, type, objectOf('Generator')) === 'yes';
  }
  const values = nodes.flatMap((node) => (node.kind === 'return' ? [node.value] : []));
  if (type.kind === 'void') return values.every((value) => value === null);
  if (type.kind === 'never') return values.length === 0;
  return values.every((value) => value !== null) && endsInJump(body);
}

/** Without a type, running off the end gives `null`. With one, even a nullable one, it throws. */
function endsInJump(node: Node | null | undefined): boolean {
  switch (node?.kind) {
    case 'return':
      return true;
    case 'expressionStatement':
      return node.expression.kind === 'throw' || node.expression.kind === 'exit';
    case 'block':
      return endsInJump(node.statements.at(-1));
    case 'if':
      return endsInJump(node.body) && endsInJump(node.alternate);
    case 'try':
      return [node, ...node.catches].every(({ body }) => endsInJump(body));
    default:
      return false;
  }
}
