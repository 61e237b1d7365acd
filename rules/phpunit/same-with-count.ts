import { defineRule } from '#analysis';
import { calledName, type Expression } from '#syntax';
import { type FileTypes, isSupertypeOf, objectOf } from '#types';
import {
  assertionName,
  comparisons,
  isPhpunitCall,
  nameNodeOf,
  type Rewrite,
} from './assertions/assertion-calls.ts';

export const sameWithCount = defineRule<Rewrite & { counted: Expression }>({
  id: 'phpunit/same-with-count',
  summary: '`assertSame()` compares a count, which `assertCount()` does.',
  explanation: `It finds \`count($x)\`, \`sizeof($x)\`, and \`$x->count()\` on a \`Countable\`. A recursive count and
    \`iterator_count()\`, which uses up a generator, are left alone.`,
  knownAs: ['phpunit.assertCount'],
  check: ({ types, report }) =>
    comparisons('same', (comparison) => {
      const { call, actual, isNegated } = comparison;
      const counted = countedBy(types, actual.value);
      if (!counted || !isPhpunitCall(types, call)) return;
      const replacement = assertionName('Count', isNegated);
      const message = `${assertionName('Same', isNegated)}() on a count should be ${replacement}().`;
      report(nameNodeOf(call), message, { ...comparison, replacement, counted });
    }),
});

function countedBy(types: FileTypes, call: Expression): Expression | undefined {
  if (call.kind !== 'call' && call.kind !== 'methodCall') return undefined;
  const name = calledName(call);
  const [first, second] = call.arguments.items;
  if (call.kind === 'methodCall') {
    if (name !== 'count' || first || call.isNullsafe || call.arguments.isFirstClassCallable)
      return undefined;
    const isCountable = isSupertypeOf(types.system, objectOf('Countable'), types.of(call.object));
    return isCountable === 'yes' ? call.object : undefined;
  }
  if ((name !== 'count' && name !== 'sizeof') || !first || first.isSpread || second)
    return undefined;
  const found =
    call.callee.kind === 'name' ? types.system.symbols.findFunction(call.callee) : undefined;
  return found?.place.origin === 'builtin' ? first.value : undefined;
}
