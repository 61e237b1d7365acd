import { defineRule } from '#analysis';
import { sameName } from '#syntax';
import { type FileTypes, flattenArrays, membersOf, type Type, type TypeSystem } from '#types';
import {
  assertionName,
  type Comparison,
  comparisons,
  isPhpunitCall,
  nameNodeOf,
  type Rewrite,
} from './assertions/assertion-calls.ts';

/** What two values have in common that makes `==` and `===` agree. For lists, their elements'. */
export type Likeness = 'exact' | 'string' | 'float';

export const equalsOnSameType = defineRule<Rewrite & { likeness: Likeness; isGuaranteed: boolean }>(
  {
    id: 'phpunit/equals-on-same-type',
    summary: '`assertEquals()` compares two values of one type, so it can be `assertSame()`.',
    explanation: `A strict assertion also notices when the type changes. Both values must be of one scalar type or
    one enum, or lists of that, or one must be an empty array and the other an array. By default only
    types that PHP enforces count. Where the rule is named, floats and PHPDoc's types count too.`,
    knownAs: ['phpunit.assertEquals'],
    check: ({ types, isNamed, report }) =>
      comparisons('equals', (comparison) => {
        const { call, isNegated } = comparison;
        if (!isPhpunitCall(types, call)) return;
        const guaranteed = likenessIn(types.guaranteed, comparison);
        const likeness = guaranteed ?? (isNamed ? likenessIn(types, comparison) : undefined);
        if (!likeness || (likeness === 'float' && !isNamed)) return;
        const replacement = assertionName('Same', isNegated);
        const message = `${assertionName('Equals', isNegated)}() on values of one type should be ${replacement}().`;
        const isGuaranteed = guaranteed !== undefined;
        report(nameNodeOf(call), message, { ...comparison, replacement, likeness, isGuaranteed });
      }),
  },
);

function likenessIn(types: FileTypes, { expected, actual }: Comparison): Likeness | undefined {
  return likenessOf(types.system, types.of(expected.value), types.of(actual.value));
}

function likenessOf(system: TypeSystem, first: Type, second: Type): Likeness | undefined {
  const all = membersOf(first).flatMap((left) =>
    membersOf(second).map((right) => likenessOfMembers(system, left, right)),
  );
  if (all.includes(undefined)) return undefined;
  return all.find((likeness) => likeness !== 'exact') ?? all[0];
}

function likenessOfMembers(system: TypeSystem, left: Type, right: Type): Likeness | undefined {
  if (isString(left) && isString(right)) return 'string';
  if (left.kind === 'array' && right.kind === 'array') {
    const [ours, theirs] = [flattenArrays([left]).value, flattenArrays([right]).value];
    if (ours.kind === 'never' || theirs.kind === 'never') return 'exact';
    // A loose comparison ignores the order of the keys, and lists have only one.
    return left.isList && right.isList ? likenessOf(system, ours, theirs) : undefined;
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
