/** A symbol that is declared twice gives an answer only where its declarations agree. */
import { isDeepStrictEqual } from 'node:util';
import { sameName } from '#syntax';
import type { ClassSummary, MemberSummary, Replaceable } from './summary.ts';

export function agreedValue<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => isDeepStrictEqual(value, values[0])) ? values[0] : undefined;
}

/** Declarations that are otherwise the same are a fallback if any of them is. */
export function agreedDeclaration<Summary extends Replaceable>(
  summaries: readonly Summary[],
): Summary | undefined {
  const fallback = summaries.find(({ isFallback }) => isFallback);
  if (!fallback) return agreedValue(summaries);
  return agreedValue(summaries.map((each) => ({ ...each, isFallback: true }))) && fallback;
}

export function agreedClass(summaries: readonly ClassSummary[]): ClassSummary | undefined {
  const [first] = summaries;
  if (summaries.some(({ isAliased }) => isAliased)) return undefined;
  const same = agreedDeclaration(summaries);
  if (!first || same) return same;
  if (summaries.some(({ kind }) => kind !== first.kind)) return undefined;
  const agreed = <Key extends keyof ClassSummary>(key: Key) =>
    agreedValue(summaries.map((summary) => summary[key]));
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
    // A method that only one declaration has could replace a trait's.
    traits: sharesTraits && agreedValue(methodNames) ? first.traits : [],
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
    if (!agreedValue(outlines)) return [];
    const isSame = agreedValue(versions) && (sharesScope || !member.doc);
    return isSame ? member : { ...member, isDisputed: true as const };
  });
}
