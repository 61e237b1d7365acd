/** What the checks around a use show about the value, whatever its declared type will be. */

import {
  descendantsOf,
  type GuardCondition,
  guardConditionsOf,
  isWritten,
  type Node,
} from '#syntax';
import { expressionKeyOf, intersect, isSupertypeOf, NEVER, objectOf, type Type } from '#types';
import type { Swap, Use } from './swap.ts';

const FAILS_ON_OBJECTS = /^is_(?:string|int|integer|float|bool|array|null|scalar|numeric)$/;

/** The use with all that is known there. Nothing where the swap takes no knowledge away. */
export function underGuards(swap: Swap, use: Use): Use | undefined {
  const { node, value } = use;
  const spelling = value.depth === 0 && value.type.kind === 'object' && expressionKeyOf(node);
  if (!spelling) return use;
  const isValue = (other: Node) => expressionKeyOf(other) === spelling;
  const isUnchangedIn = (region: readonly Node[]) =>
    !region.flatMap((part) => descendantsOf(part)).some((each) => isWritten(each) && isValue(each));
  let type = value.type;
  for (const check of guardConditionsOf(node)) {
    const narrowed = narrowedBy(swap, use, check, type, isValue);
    if (narrowed !== type && isUnchangedIn(check.region)) type = narrowed;
  }
  if (type === value.type) return use;
  const isAsBefore = isSupertypeOf(swap.system, objectOf(swap.concrete.name), type) === 'yes';
  return isAsBefore ? undefined : { ...use, value: { ...value, type } };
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
  return target?.kind === 'function' && FAILS_ON_OBJECTS.test(target.name) ? NEVER : type;
}
