/** Turns the effects of a callee into effects of its caller. */

import type { FunctionLike, Parameter } from '#syntax';
import { parameterFor } from '#types';
import { heldBy, type ObjectOrigin, objectOriginOf } from '../lookup/object-origins.ts';
import type { Effect } from './effect.ts';
import type { Invocation } from './invocations.ts';

/** Whether the effect reaches the caller whatever the receiver and the arguments are. */
export function alwaysAffectsCaller({ kind }: Effect): boolean {
  return kind === 'external' || kind === 'input';
}

/**
 * If `add()` changes `$this`, then `$order->add()` changes the caller's `$order`. Undefined if the
 * caller may have created that object itself, since nobody outside could then see the change.
 */
export function asSeenByCaller(effect: Effect, invocation: Invocation): Effect | undefined {
  if (effect.kind !== 'mutation') return alwaysAffectsCaller(effect) ? effect : undefined;
  if (effect.isLazy) return undefined;
  const { of } = effect;
  if (of.kind === 'static') return effect;
  const origin =
    of.kind === 'this' ? invocation.receiver : originOfArgument(of.parameter, invocation);
  const changed = of.isNested ? heldBy(origin) : origin;
  return changed && { ...effect, of: changed };
}

function originOfArgument(parameter: Parameter, invocation: Invocation): ObjectOrigin | undefined {
  const declared = (parameter.parent as FunctionLike).parameters.map(({ name, isVariadic }) => ({
    name: name.text,
    isVariadic,
  }));
  const argument = invocation.arguments?.find(
    (each, position) => parameterFor(declared, each, position)?.name === parameter.name.text,
  );
  return argument && objectOriginOf(argument.value);
}

/** One effect of each kind is enough to report, and keeps the list short along a chain of calls. */
export function onePerKind(effects: Effect[]): Effect[] {
  const kindOf = (effect: Effect) => {
    if (effect.kind !== 'mutation') return effect.kind;
    return effect.of.kind === 'parameter' ? effect.of.parameter : effect.of.kind;
  };
  return effects.filter(
    (effect, index) => effects.findIndex((other) => kindOf(other) === kindOf(effect)) === index,
  );
}
