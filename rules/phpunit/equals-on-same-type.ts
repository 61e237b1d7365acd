import { defineRule } from '#analysis';
import type { Node } from '#syntax';
import { callsMethod, descendantsOf, enclosing, sameName } from '#syntax';
import { type FileTypes, iteratedTypesOf, membersOf, type Type, type TypeSystem } from '#types';
import {
  type AssertionRewrite,
  assertionName,
  type Comparison,
  isPhpunitCall,
  nameNodeOf,
  onComparisons,
} from './assertions/assertion-calls.ts';

/**
 * The kind of type that both values have, or for two lists their elements. With `exact`, `==` and
 * `===` always agree. With `string` and `float`, some versions of PHPUnit compare more loosely.
 */
export type CommonType = 'exact' | 'string' | 'float';

export const equalsOnSameType = defineRule<
  AssertionRewrite & { commonType: CommonType; isGuaranteed: boolean }
>({
  id: 'phpunit/equals-on-same-type',
  summary: '`assertEquals()` compares two values of one type, so it can be `assertSame()`.',
  explanation: `\`assertEquals(1, $total)\` also passes for \`'1'\`, whereas \`assertSame()\`
      notices when the type changes. The rule reports two values of the same scalar type or enum,
      two lists of such values, and an empty array against another array.

      By default, only types that PHP enforces count, and floats do not. If you name this rule in
      \`--only\` or in the configuration, floats and PHPDoc types count too.`,
  knownAs: ['phpunit.assertEquals'],
  check: ({ types, isNamed, report }) =>
    onComparisons('equals', (comparison) => {
      const { call, isNegated } = comparison;
      if (!isPhpunitCall(types, call) || registersComparator(call)) return;
      const guaranteed = commonTypeIn(types.guaranteed, comparison);
      const commonType = guaranteed ?? (isNamed ? commonTypeIn(types, comparison) : undefined);
      if (!commonType || (commonType === 'float' && !isNamed)) return;
      const replacement = assertionName('Same', isNegated);
      const message = `${assertionName('Equals', isNegated)}() on values of one type should be ${replacement}().`;
      const isGuaranteed = guaranteed !== undefined;
      report(nameNodeOf(call), message, { ...comparison, replacement, commonType, isGuaranteed });
    }),
});

function commonTypeIn(types: FileTypes, { expected, actual }: Comparison): CommonType | undefined {
  return commonTypeOf(types.system, types.of(expected.value), types.of(actual.value));
}

function commonTypeOf(system: TypeSystem, first: Type, second: Type): CommonType | undefined {
  const all = membersOf(first).flatMap((left) =>
    membersOf(second).map((right) => commonTypeOfMembers(system, left, right)),
  );
  if (all.includes(undefined)) return undefined;
  return all.find((commonType) => commonType !== 'exact') ?? all[0];
}

function commonTypeOfMembers(system: TypeSystem, left: Type, right: Type): CommonType | undefined {
  if (isString(left) && isString(right)) return 'string';
  if (left.kind === 'array' && right.kind === 'array') {
    const [leftElement, rightElement] = [
      iteratedTypesOf(system, left).value,
      iteratedTypesOf(system, right).value,
    ];
    if (leftElement.kind === 'never' || rightElement.kind === 'never') return 'exact';
    // `==` ignores the order of an array's keys and `===` does not. In two lists, the order is the
    // same.
    return left.isList && right.isList
      ? commonTypeOf(system, leftElement, rightElement)
      : undefined;
  }
  if (left.kind === 'object' && right.kind === 'object') {
    const isEnum = sameName(left.name, right.name) && system.findClass(left.name)?.kind === 'enum';
    return isEnum ? 'exact' : undefined;
  }
  if (left.kind !== right.kind) return undefined;
  if (left.kind === 'float') return 'float';
  return ['int', 'bool', 'null'].includes(left.kind) ? 'exact' : undefined;
}

function isString({ kind }: Type): boolean {
  return kind === 'string' || kind === 'classString';
}

/** A test that calls `registerComparator()` wants `assertEquals()`, which asks that comparator. */
function registersComparator(assertion: Node): boolean {
  const test = enclosing(assertion, 'method', 'function', 'closure');
  return (test ? descendantsOf(test) : []).some(
    (node) => node.kind === 'methodCall' && callsMethod(node, 'registerComparator'),
  );
}
