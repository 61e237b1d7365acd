/**
 * Checks `$store->get()`, `$store->path`, `$store::LIMIT` and the like against the members that
 * `Store` declares.
 */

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
import { nameOfType, type Swap, SwapRefused, type Use } from './swap.ts';

/** A use of the object itself. `parent` is the node that uses it. */
export function checkObjectUse(swap: Swap, use: Use, parent: Node): void {
  if (convertsToString(parent)) checkStringConversion(swap, use);
  else if (parent.kind === 'call') checkMethodCall(swap, use, parent, '__invoke', parent.arguments);
  else if (parent.kind === 'indexFetch' && parent.target === use.node)
    checkArrayAccess(swap, use, parent);
  else if (parent.kind === 'throw') requireInterface(swap, use, 'Throwable');
  else checkMemberAccess(swap, use, parent);
}

function checkMemberAccess(swap: Swap, use: Use, parent: Node): void {
  switch (parent.kind) {
    case 'methodCall':
    case 'staticCall':
      checkMethodCall(swap, use, parent, literalName(use, parent.name), parent.arguments);
      break;
    case 'propertyFetch':
    case 'staticPropertyFetch':
      checkPropertyFetch(swap, use, parent, literalName(use, parent.name));
      break;
    case 'classConstantFetch':
      checkConstantFetch(swap, use, literalName(use, parent.name));
      break;
    default:
      throw cannotProve(use);
  }
}

/** The member's name. Refuses one that is computed, as in `$store->$name`. */
function literalName(use: Use, name: Identifier | Expression): string {
  if (name.kind !== 'identifier') throw cannotProve(use);
  return name.text;
}

function cannotProve(use: Use): SwapRefused {
  return new SwapRefused(
    `phplx cannot tell whether this works on ${nameOfType(use.value.type)}`,
    use,
  );
}

export function checkStringConversion(swap: Swap, use: Use): void {
  if (isSupertypeOf(swap.system, union(typeOfKeyword('scalar'), NULL), use.value.type) === 'yes')
    return;
  checkMethodCall(swap, use, use.node, '__toString', null);
}

function convertsToString(parent: Node): boolean {
  if (parent.kind === 'cast') return parent.type === 'string';
  return (
    ['interpolation', 'echo', 'print'].includes(parent.kind) ||
    (parent.kind === 'binary' && parent.operator === '.')
  );
}

function checkArrayAccess(swap: Swap, use: Use, fetch: Expression): void {
  requireInterface(swap, use, 'ArrayAccess');
  followResult(
    swap,
    { ...use, node: fetch },
    swap.analysis.typesOf(use.file).of(fetch),
    offsetValueTypeOf(swap.system, use.value.type, UNKNOWN),
  );
}

function checkConstantFetch(swap: Swap, use: Use, name: string): void {
  const hasConstant = objectsIn(swap.system, use.value.type).some(
    ({ info }) => info.constants.has(name) === 'yes',
  );
  if (!hasConstant && name.toLowerCase() !== 'class')
    throw new SwapRefused(`${name} is not on ${nameOfType(use.value.type)}`, use);
}

function requireInterface(swap: Swap, use: Use, interfaceName: string): void {
  if (isSupertypeOf(swap.system, objectOf(interfaceName), use.value.type) === 'yes') return;
  throw new SwapRefused(`${nameOfType(use.value.type)} is not ${interfaceName}`, use);
}

/**
 * `site` is the call, or the expression that makes PHP call the method, as `"$store"` calls
 * `__toString()`. `list` is null if no arguments are written.
 */
export function checkMethodCall(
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
  const isPublic = found && (found.method?.visibility ?? 'public') === 'public';
  if (!found || !isPublic)
    throw new SwapRefused(`${name}() is not on ${nameOfType(value.type)}`, place);
  const [receiver] = receiversIn(types.of(use.node));
  const oldMethod =
    (receiver && methodOn(swap.system, receiver, name, caller)) ??
    methodOn(swap.system, objectOf(swap.concrete.name), name, caller);
  const problem = list && argumentProblem(swap, use, list, found.signature, oldMethod?.signature);
  if (problem) throw new SwapRefused(`${nameOfType(value.type)}::${name}() ${problem}`, place);
  if (list)
    followResult(
      swap,
      { ...use, node: site },
      oldMethod?.signature.returnType ?? UNKNOWN,
      found.signature.returnType,
    );
}

function checkPropertyFetch(swap: Swap, use: Use, fetch: Expression, name: string): void {
  const { file, value } = use;
  const types = swap.analysis.typesOf(file);
  const { type } = value;
  const declared = propertyTypeOn(swap.system, type, name, types.classAt(fetch));
  const property = objectsIn(swap.system, type)
    .map(({ info }) => info.properties.find(name))
    .find(Boolean);
  if (property ? property.visibility !== 'public' : declared.kind === 'unknown') {
    throw new SwapRefused(`$${name} is not on ${nameOfType(value.type)}`, { file, node: fetch });
  }
  followResult(swap, { ...use, node: fetch }, types.of(fetch), declared);
}

/**
 * `DiskStore::open()` may return a `DiskFile` where `Store::open()` returns a `File`. The result is
 * then widened too, and its uses have to be checked as well.
 */
function followResult(swap: Swap, { file, node }: Use, before: Type, after: Type): void {
  const isNoWider =
    isMixedOrUnknown(before) ||
    isSameType(before, after) ||
    isSupertypeOf(swap.system, before, after) === 'yes';
  if (isNoWider) return;
  // A widened value normally leaves `null` out of its type, because the swap does not affect it.
  // Here the swap makes the result nullable, so `null` has to stay in.
  const gainsNull = isNullable(after) && !isNullable(before);
  const type = gainsNull ? after : withoutNull(after);
  // If an `array` becomes an `iterable`, more than its elements' type has changed, so it is
  // followed as one object.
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
