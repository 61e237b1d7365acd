/**
 * Type guards around a use. Inside `if ($store instanceof DiskStore) { … }`, the value is still a
 * `DiskStore` after the swap.
 */

import {
  descendantsOf,
  type GuardCondition,
  guardConditionsOf,
  isWritten,
  type Node,
} from '#syntax';
import { expressionKeyOf, intersect, isSupertypeOf, NEVER, objectOf, type Type } from '#types';
import type { Swap, Use } from './swap.ts';

const FALSE_FOR_OBJECTS = /^is_(?:string|int|integer|float|bool|array|null|scalar|numeric)$/;

/**
 * The use, with its type narrowed by the conditions around it. Undefined if they prove the concrete
 * class, so that there is nothing to check.
 */
export function narrowByTypeGuards(swap: Swap, use: Use): Use | undefined {
  const { node, value } = use;
  const key = value.depth === 0 && value.type.kind === 'object' && expressionKeyOf(node);
  if (!key) return use;
  const isValue = (other: Node) => expressionKeyOf(other) === key;
  const isUnchangedIn = (region: readonly Node[]) =>
    !region.flatMap((part) => descendantsOf(part)).some((each) => isWritten(each) && isValue(each));
  let type = value.type;
  for (const check of guardConditionsOf(node)) {
    const narrowed = narrowedBy(swap, use, check, type, isValue);
    if (narrowed !== type && isUnchangedIn(check.region)) type = narrowed;
  }
  if (type === value.type) return use;
  const isStillConcrete = isSupertypeOf(swap.system, objectOf(swap.concrete.name), type) === 'yes';
  return isStillConcrete ? undefined : { ...use, value: { ...value, type } };
}

function narrowedBy(
  { analysis, system }: Swap,
  { file }: Use,
  { condition, holds }: GuardCondition,
  type: Type,
  isValue: (node: Node) => boolean,
): Type {
  const types = analysis.typesOf(file);
  if (condition.kind === 'instanceof' && isValue(condition.operand)) {
    if (condition.class.kind !== 'name') return type;
    const checked = types.classTypeOf(condition.class);
    if (holds) return intersect(system, type, checked);
    return isSupertypeOf(system, checked, type) === 'yes' ? NEVER : type;
  }
  if (condition.kind !== 'call' || !holds) return type;
  const [subject] = condition.arguments.items;
  const [target] = subject && isValue(subject.value) ? types.reachOf(condition).targets : [];
  return target?.kind === 'function' && FALSE_FOR_OBJECTS.test(target.name) ? NEVER : type;
}
