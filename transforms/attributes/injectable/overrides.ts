/** The methods that can run in the place of another. */
import { type MethodInfo, overriddenBy } from '#symbols';
import { foldCase, sameName } from '#syntax';
import type { CallTarget } from '#types';
import { Obstacle, type Place, type Swap } from './swap.ts';

/** Each method and position that takes the argument. An override can spell a variadic one out. */
export function boundParameters(
  swap: Swap,
  method: MethodInfo,
  position: number,
  from: Place,
): [MethodInfo, number][] {
  const methods = withBoundOverrides(swap, method, from);
  return methods.flatMap((each) => {
    const isAbove = (other: MethodInfo) =>
      other === method || each.owner.lineage.has(foldCase(other.writtenIn.name));
    const variadics = [each, ...methods.filter(isAbove)]
      .map(({ summary }) => summary.parameters.findIndex(({ isVariadic }) => isVariadic))
      .filter((index) => index >= 0 && index <= position);
    return [...each.summary.parameters.keys()]
      .filter((index) => index === position || variadics.some((start) => index >= start))
      .map((index): [MethodInfo, number] => [each, index]);
  });
}

/** The method, and all that PHP demands to take whatever it takes. */
function withBoundOverrides(swap: Swap, method: MethodInfo, from: Place): MethodInfo[] {
  const found = new Map([[method.summary, method]]);
  for (const { name, summary, writtenIn } of found.values()) {
    for (const below of swap.analysis.symbols.descendantsOf(writtenIn)) {
      const own = below.methods.own(name);
      if (own && !below.lineage.has(foldCase(writtenIn.name)))
        throw new Obstacle(`${own} overrides it through a class_alias()`, from);
      const alias = below.methods.offeredByTraits.find(
        (taken) => taken.summary === summary && !sameName(taken.name, name),
      );
      if (alias) throw new Obstacle(`${below} also has ${name}() as ${alias.name}()`, from);
      // A class can meet an interface with a method of a parent that knows nothing of it.
      const other = own ?? (summary.isAbstract ? below.methods.find(name) : undefined);
      if (!other && summary.isAbstract)
        throw new Obstacle(`${below} may inherit ${name}() from a type that is unknown`, from);
      const isBound = !own || overriddenBy(own).some((above) => above.summary === summary);
      if (other && isBound && !found.has(other.summary)) found.set(other.summary, other);
    }
  }
  return [...found.values()];
}

/**
 * A call can also reach methods whose signatures are free: the constructors of subclasses, as with
 * `new static`, and in a trait the methods of the classes that use it.
 */
export function withUnboundOverrides({ analysis }: Swap, target: CallTarget): CallTarget[] {
  if (target.kind !== 'method') return [target];
  const { receiver, name, isExact } = target;
  const isInTrait = receiver.kind === 'trait';
  if (!isInTrait && (isExact || !sameName(name, '__construct'))) return [target];
  const others = analysis.symbols
    .descendantsOf(receiver)
    .filter(({ kind }) => kind !== 'trait')
    .map((below) => ({ ...target, receiver: below, method: below.methods.find(name) }));
  return isInTrait && others.length > 0 ? others : [target, ...others];
}
