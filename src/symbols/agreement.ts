/**
 * Merges the declarations of a symbol that is declared more than once, as in the two branches of
 * `if (PHP_VERSION_ID >= 80000)`. phplx cannot tell which one runs, so it keeps only what all of
 * them have in common.
 */
import { isDeepStrictEqual } from 'node:util';
import { sameName } from '#syntax';
import type { ClassSummary, MemberSummary, Replaceable } from './summary.ts';

export function valueIfAllEqual<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => isDeepStrictEqual(value, values[0])) ? values[0] : undefined;
}

/**
 * The declaration, if all are the same. If any of them is a fallback (see fallbacks.ts), so is the
 * result.
 */
export function commonDeclaration<Summary extends Replaceable>(
  summaries: readonly Summary[],
): Summary | undefined {
  const fallback = summaries.find(({ isFallback }) => isFallback);
  if (!fallback) return valueIfAllEqual(summaries);
  return valueIfAllEqual(summaries.map((each) => ({ ...each, isFallback: true }))) && fallback;
}

export function commonClass(summaries: readonly ClassSummary[]): ClassSummary | undefined {
  const [first] = summaries;
  if (summaries.some(({ isAliased }) => isAliased)) return undefined;
  const same = commonDeclaration(summaries);
  if (!first || same) return same;
  if (summaries.some(({ kind }) => kind !== first.kind)) return undefined;
  const agreed = <Key extends keyof ClassSummary>(key: Key) =>
    valueIfAllEqual(summaries.map((summary) => summary[key]));
  const sharesScope = agreed('scope') !== undefined;
  const shared = <Item>(lists: readonly (readonly Item[])[]) =>
    (lists[0] ?? []).filter((item) =>
      lists.every((list) => list.some((other) => isDeepStrictEqual(item, other))),
    );
  const sharesTraits = agreed('traits') && agreed('traitAliases') && agreed('traitExclusions');
  const methodNames = summaries.map(({ methods }) =>
    methods.map(({ name }) => name.toLowerCase()).sort(),
  );
  return {
    ...first,
    isPartial: true,
    isFallback: summaries.find(({ isFallback }) => isFallback)?.isFallback,
    isFinal: agreed('isFinal') ?? false,
    isAbstract: agreed('isAbstract') ?? false,
    doc: sharesScope ? (agreed('doc') ?? null) : null,
    attributes: shared(summaries.map(({ attributes }) => attributes)),
    parent: agreed('parent') ?? null,
    interfaces: shared(summaries.map(({ interfaces }) => interfaces)),
    // Traits are kept only if all declarations have the same methods, since a method can replace a
    // trait's.
    traits: sharesTraits && valueIfAllEqual(methodNames) ? first.traits : [],
    methods: agreedMembers(
      summaries.map(({ methods }) => methods),
      sharesScope,
    ),
    properties: agreedMembers(
      summaries.map(({ properties }) => properties),
      sharesScope,
    ),
    constants: agreedMembers(
      summaries.map(({ constants }) => constants),
      sharesScope,
    ),
  };
}

function agreedMembers<Summary extends MemberSummary>(
  lists: Summary[][],
  sharesScope: boolean,
): Summary[] {
  return (lists[0] ?? []).flatMap((member) => {
    const versions = lists.map((list) => list.find(({ name }) => sameName(name, member.name)));
    const outlines = versions.map(
      (other) => other && [other.visibility, other.isStatic, other.isAbstract],
    );
    if (!valueIfAllEqual(outlines)) return [];
    const isSame = valueIfAllEqual(versions) && (sharesScope || !member.doc);
    return isSame ? member : { ...member, isDisputed: true as const };
  });
}
