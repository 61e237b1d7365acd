/** A callee's effects, as its caller sees them. */
import type { FunctionLike, Parameter } from '#syntax';
import { parameterFor } from '#types';
import { inside, type ObjectOrigin, originOf } from '../lookup/object-origins.ts';
import type { Effect } from './effect.ts';
import type { Invocation } from './invocations.ts';

/** Whichever objects the call is given. */
export function concernsCaller({ kind }: Effect): boolean {
  return kind === 'world' || kind === 'input';
}

/** Nothing where the changed object may be the caller's own, new one. */
export function translate(effect: Effect, invocation: Invocation): Effect | undefined {
  if (effect.kind !== 'mutation') return concernsCaller(effect) ? effect : undefined;
  if (effect.isLazy) return undefined;
  const { of } = effect;
  if (of.kind === 'static') return effect;
  const origin =
    of.kind === 'this' ? invocation.receiver : originOfArgument(of.parameter, invocation);
  const changed = of.isInner ? inside(origin) : origin;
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
  return argument && originOf(argument.value);
}

/** One of each sort is enough, and keeps a chain of calls from multiplying them. */
export function distinct(effects: Effect[]): Effect[] {
  const sortOf = (effect: Effect) => {
    if (effect.kind !== 'mutation') return effect.kind;
    return effect.of.kind === 'parameter' ? effect.of.parameter : effect.of.kind;
  };
  return effects.filter(
    (effect, index) => effects.findIndex((other) => sortOf(other) === sortOf(effect)) === index,
  );
}
