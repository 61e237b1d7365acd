/** The cases that `from`, `tryFrom` and `cases` give. */

import { defineUsageProvider, type Usage, usageOfAllCases } from '#graph';
import type { Symbols } from '#symbols';
import { foldCase, type Node, type StaticFetch, sameName } from '#syntax';

const ENUM_METHODS = ['from', 'tryfrom', 'cases'];

export const enums = defineUsageProvider({
  name: 'enum',
  usesAt(node, { symbols }, targets) {
    if (node.kind === 'classConstantFetch') return usagesOfClassName(symbols, node);
    return targets.flatMap(({ kind, name, receiver }) => {
      if (kind !== 'method' || !name || !ENUM_METHODS.includes(foldCase(name))) return [];
      // `$query->from()` on an unknown object is far more likely than a static method called so.
      if (!receiver) return node.kind === 'methodCall' ? [] : usageOfAllCases(null);
      return casesWith(symbols, receiver, literalGivenTo(node));
    });
  },
});

/** Whoever is given the name of an enum, as in a cast or a validation rule, can make any case. */
function usagesOfClassName(symbols: Symbols, fetch: StaticFetch): Usage[] | undefined {
  const { class: owner, name, parent } = fetch;
  if (owner.kind !== 'name' || name.kind !== 'identifier' || !sameName(name.text, 'class')) return;
  const call = parent?.parent?.parent;
  const isReflected =
    call?.kind === 'new' &&
    call.class.kind === 'name' &&
    /^Reflection\w+$/i.test(call.class.resolved);
  const isEnum = symbols.findClass(owner.resolved)?.kind === 'enum';
  return isEnum && !isReflected ? [usageOfAllCases(owner.resolved)] : undefined;
}

/** As text, since without strict types `'1'` finds the case `1`. */
function literalGivenTo(node: Node): string | undefined {
  const isCall = node.kind === 'staticCall' || node.kind === 'methodCall';
  const given = isCall ? node.arguments.items[0]?.value : undefined;
  return given?.kind === 'string' || given?.kind === 'int' ? String(given.value) : undefined;
}

function casesWith(symbols: Symbols, receiver: string, literal: string | undefined): Usage[] {
  const info = symbols.findClass(receiver);
  if (literal === undefined || info?.kind !== 'enum') return [usageOfAllCases(receiver)];
  return info.summary.constants
    .filter(({ value }) => !('value' in value) || String(value.value) === literal)
    .map(({ name }) => ({ kind: 'enumCase', class: receiver, name }));
}
