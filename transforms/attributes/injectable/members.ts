/** Uses of the value's own members, judged by the signatures of what it will be known as. */

import type { ArgumentList, Expression, Identifier, Node } from '#syntax';
import {
  isMixedOrUnknown,
  isNullable,
  isSameType,
  isSupertypeOf,
  iteratedTypesOf,
  methodOn,
  NULL,
  objectOf,
  objectsIn,
  offsetValueTypeOf,
  propertyTypeOn,
  receiversIn,
  type Type,
  typeOfKeyword,
  UNKNOWN,
  union,
  withoutNull,
} from '#types';
import { argumentProblem } from './arguments.ts';
import { nameOfType, Obstacle, type Swap, type Use } from './swap.ts';

export function judgeObject(swap: Swap, use: Use, parent: Node): void {
  if (makesString(parent)) useAsString(swap, use);
  else if (parent.kind === 'call') useMethod(swap, use, parent, '__invoke', parent.arguments);
  else if (parent.kind === 'indexFetch' && parent.target === use.node) useOffset(swap, use, parent);
  else if (parent.kind === 'throw') demand(swap, use, 'Throwable');
  else useMember(swap, use, parent);
}

function useMember(swap: Swap, use: Use, parent: Node): void {
  switch (parent.kind) {
    case 'methodCall':
    case 'staticCall':
      useMethod(swap, use, parent, spelt(use, parent.name), parent.arguments);
      break;
    case 'propertyFetch':
    case 'staticPropertyFetch':
      useProperty(swap, use, parent, spelt(use, parent.name));
      break;
    case 'classConstantFetch':
      useConstant(swap, use, spelt(use, parent.name));
      break;
    default:
      throw doubtAbout(use);
  }
}

function spelt(use: Use, name: Identifier | Expression): string {
  if (name.kind !== 'identifier') throw doubtAbout(use);
  return name.text;
}

function doubtAbout(use: Use): Obstacle {
  return new Obstacle(`phplx cannot tell whether this works on ${nameOfType(use.value.type)}`, use);
}

export function useAsString(swap: Swap, use: Use): void {
  if (isSupertypeOf(swap.system, union(typeOfKeyword('scalar'), NULL), use.value.type) === 'yes')
    return;
  useMethod(swap, use, use.node, '__toString', null);
}

function makesString(parent: Node): boolean {
  if (parent.kind === 'cast') return parent.type === 'string';
  return (
    ['interpolation', 'echo', 'print'].includes(parent.kind) ||
    (parent.kind === 'binary' && parent.operator === '.')
  );
}

function useOffset(swap: Swap, use: Use, fetch: Expression): void {
  demand(swap, use, 'ArrayAccess');
  followResult(
    swap,
    { ...use, node: fetch },
    swap.analysis.typesOf(use.file).of(fetch),
    offsetValueTypeOf(swap.system, use.value.type, UNKNOWN),
  );
}

function useConstant(swap: Swap, use: Use, name: string): void {
  const hasIt = objectsIn(swap.system, use.value.type).some(
    ({ info }) => info.constants.has(name) === 'yes',
  );
  if (!hasIt && name.toLowerCase() !== 'class')
    throw new Obstacle(`${name} is not on ${nameOfType(use.value.type)}`, use);
}

function demand(swap: Swap, use: Use, interfaceName: string): void {
  if (isSupertypeOf(swap.system, objectOf(interfaceName), use.value.type) === 'yes') return;
  throw new Obstacle(`${nameOfType(use.value.type)} is not ${interfaceName}`, use);
}

/** `site` is the whole call, or whatever makes PHP call the method by itself. */
export function useMethod(
  swap: Swap,
  use: Use,
  site: Expression,
  name: string,
  list: ArgumentList | null,
): void {
  const { file, value } = use;
  const types = swap.analysis.typesOf(file);
  const place = { file, node: 'name' in site && typeof site.name === 'object' ? site.name : site };
  const caller = types.classAt(site);
  const found = methodOn(swap.system, value.type, name, caller);
  const isReachable = found && (found.method?.visibility ?? 'public') === 'public';
  if (!found || !isReachable)
    throw new Obstacle(`${name}() is not on ${nameOfType(value.type)}`, place);
  const [receiver] = receiversIn(types.of(use.node));
  const old =
    (receiver && methodOn(swap.system, receiver, name, caller)) ??
    methodOn(swap.system, objectOf(swap.concrete.name), name, caller);
  const problem = list && argumentProblem(swap, use, list, found.signature, old?.signature);
  if (problem) throw new Obstacle(`${nameOfType(value.type)}::${name}() ${problem}`, place);
  if (list)
    followResult(
      swap,
      { ...use, node: site },
      old?.signature.returnType ?? UNKNOWN,
      found.signature.returnType,
    );
}

function useProperty(swap: Swap, use: Use, fetch: Expression, name: string): void {
  const { file, value } = use;
  const types = swap.analysis.typesOf(file);
  const { type } = value;
  const declared = propertyTypeOn(swap.system, type, name, types.classAt(fetch));
  const real = objectsIn(swap.system, type)
    .map(({ info }) => info.properties.find(name))
    .find(Boolean);
  if (real ? real.visibility !== 'public' : declared.kind === 'unknown') {
    throw new Obstacle(`$${name} is not on ${nameOfType(value.type)}`, { file, node: fetch });
  }
  followResult(swap, { ...use, node: fetch }, types.of(fetch), declared);
}

/** A subtype can promise more of a result than the type above it does. */
function followResult(swap: Swap, { file, node }: Use, before: Type, after: Type): void {
  const isNoWider =
    isMixedOrUnknown(before) ||
    isSameType(before, after) ||
    isSupertypeOf(swap.system, before, after) === 'yes';
  if (isNoWider) return;
  // Null is left out of every other loosened value, because the swap does not change it.
  const gainsNull = isNullable(after) && !isNullable(before);
  const type = gainsNull ? after : withoutNull(after);
  // An array that becomes an iterable has lost more than its elements' type.
  const isCollection =
    type.kind === 'array' || (type.kind === 'iterable' && withoutNull(before).kind === 'iterable');
  swap.follow(
    file,
    node,
    isCollection
      ? { type: iteratedTypesOf(swap.system, type).value, depth: 1 }
      : { type, depth: 0 },
  );
}
