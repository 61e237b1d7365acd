/** The overriding methods that a call can reach in place of the method that it names. */

import { type MethodInfo, overriddenBy } from '#symbols';
import { foldCase, sameName } from '#syntax';
import type { CallTarget } from '#types';
import { type Place, type Swap, SwapRefused } from './swap.ts';

/**
 * Each method and parameter position that can receive the argument at `position`. There can be
 * several in one method, since `add($first, ...$rest)` may override `add(...$items)`.
 */
export function parametersReceivingArgument(
  swap: Swap,
  method: MethodInfo,
  position: number,
  from: Place,
): [MethodInfo, number][] {
  const methods = withSignatureCheckedOverrides(swap, method, from);
  return methods.flatMap((each) => {
    const isSelfOrOverridden = (other: MethodInfo) =>
      other === method || each.owner.lineage.has(foldCase(other.writtenIn.name));
    const variadics = [each, ...methods.filter(isSelfOrOverridden)]
      .map(({ summary }) => summary.parameters.findIndex(({ isVariadic }) => isVariadic))
      .filter((index) => index >= 0 && index <= position);
    return [...each.summary.parameters.keys()]
      .filter((index) => index === position || variadics.some((start) => index >= start))
      .map((index): [MethodInfo, number] => [each, index]);
  });
}

/** The method, and every override whose parameters PHP requires to accept the same arguments. */
function withSignatureCheckedOverrides(swap: Swap, method: MethodInfo, from: Place): MethodInfo[] {
  const found = new Map([[method.summary, method]]);
  for (const { name, summary, writtenIn } of found.values()) {
    for (const descendant of swap.analysis.symbols.descendantsOf(writtenIn)) {
      const override = descendant.methods.own(name);
      if (override && !descendant.lineage.has(foldCase(writtenIn.name)))
        throw new SwapRefused(`${override} overrides it through a class_alias()`, from);
      const alias = descendant.methods.offeredByTraits.find(
        (imported) => imported.summary === summary && !sameName(imported.name, name),
      );
      if (alias) throw new SwapRefused(`${descendant} also has ${name}() as ${alias.name}()`, from);
      // A class can implement an interface with a method that it inherits from a parent which does
      // not implement that interface.
      const other = override ?? (summary.isAbstract ? descendant.methods.find(name) : undefined);
      if (!other && summary.isAbstract)
        throw new SwapRefused(
          `${descendant} may inherit ${name}() from a type that is unknown`,
          from,
        );
      const isSignatureChecked =
        !override || overriddenBy(override).some((overridden) => overridden.summary === summary);
      if (other && isSignatureChecked && !found.has(other.summary)) found.set(other.summary, other);
    }
  }
  return [...found.values()];
}

/**
 * Adds the targets whose signatures PHP does not compare with this one: the constructors of
 * subclasses for `new static($store)`, and for a call in a trait the methods of the classes that
 * use it.
 */
export function withUncheckedOverrides({ analysis }: Swap, target: CallTarget): CallTarget[] {
  if (target.kind !== 'method') return [target];
  const { receiver, name, isExact } = target;
  const isInTrait = receiver.kind === 'trait';
  if (!isInTrait && (isExact || !sameName(name, '__construct'))) return [target];
  const others = analysis.symbols
    .descendantsOf(receiver)
    .filter(({ kind }) => kind !== 'trait')
    .map((descendant) => ({
      ...target,
      receiver: descendant,
      method: descendant.methods.find(name),
    }));
  return isInTrait && others.length > 0 ? others : [target, ...others];
}
