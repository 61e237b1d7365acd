import { defineRule } from '#analysis';
import { calledName, type Expression } from '#syntax';
import { type FileTypes, isSupertypeOf, objectOf } from '#types';
import {
  type AssertionRewrite,
  assertionName,
  isPhpunitCall,
  nameNodeOf,
  onComparisons,
} from './assertions/assertion-calls.ts';

export const sameWithCount = defineRule<AssertionRewrite & { counted: Expression }>({
  id: 'phpunit/same-with-count',
  summary: '`assertSame()` compares a count, which `assertCount()` does.',
  explanation: `\`assertCount(2, $items)\` says what is meant, and fails with a clearer message
    than \`assertSame(2, count($items))\`. The rule finds \`count($x)\`, \`sizeof($x)\`, and
    \`$x->count()\` on a \`Countable\`. It does not report a recursive count, or
    \`iterator_count()\`, which uses up a generator.`,
  knownAs: ['phpunit.assertCount'],
  check: ({ types, report }) =>
    onComparisons('same', (comparison) => {
      const { call, actual, isNegated } = comparison;
      const counted = countedValueOf(types, actual.value);
      if (!counted || !isPhpunitCall(types, call)) return;
      const replacement = assertionName('Count', isNegated);
      const message = `${assertionName('Same', isNegated)}() on a count should be ${replacement}().`;
      report(nameNodeOf(call), message, { ...comparison, replacement, counted });
    }),
});

/** The `$items` of `count($items)` or `$items->count()`. */
function countedValueOf(types: FileTypes, call: Expression): Expression | undefined {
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
