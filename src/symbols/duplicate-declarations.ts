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

/** Undefined if the declarations have nothing certain in common, as a class and an enum have. */
export function commonClass(summaries: readonly ClassSummary[]): ClassSummary | undefined {
  const [first] = summaries;
  if (summaries.some(({ isAliased }) => isAliased)) return undefined;
  const same = commonDeclaration(summaries);
  if (!first || same) return same;
  if (summaries.some(({ kind }) => kind !== first.kind)) return undefined;
  const commonField = <Key extends keyof ClassSummary>(key: Key) =>
    valueIfAllEqual(summaries.map((summary) => summary[key]));
  const sharesScope = commonField('scope') !== undefined;
  const commonItems = <Item>(lists: readonly (readonly Item[])[]) =>
    (lists[0] ?? []).filter((item) =>
      lists.every((list) => list.some((other) => isDeepStrictEqual(item, other))),
    );
  const sharesTraits =
    commonField('traits') && commonField('traitAliases') && commonField('traitExclusions');
  const methodNames = summaries.map(({ methods }) =>
    methods.map(({ name }) => name.toLowerCase()).sort(),
  );
  return {
    ...first,
    isPartial: true,
    isFallback: summaries.find(({ isFallback }) => isFallback)?.isFallback,
    isFinal: commonField('isFinal') ?? false,
    isAbstract: commonField('isAbstract') ?? false,
    doc: sharesScope ? (commonField('doc') ?? null) : null,
    attributes: commonItems(summaries.map(({ attributes }) => attributes)),
    parent: commonField('parent') ?? null,
    interfaces: commonItems(summaries.map(({ interfaces }) => interfaces)),
    // Traits are kept only if all declarations have the same methods, since a method can replace a
    // trait's.
    traits: sharesTraits && valueIfAllEqual(methodNames) ? first.traits : [],
    methods: commonMembers(
      summaries.map(({ methods }) => methods),
      sharesScope,
    ),
    properties: commonMembers(
      summaries.map(({ properties }) => properties),
      sharesScope,
    ),
    constants: commonMembers(
      summaries.map(({ constants }) => constants),
      sharesScope,
    ),
  };
}

function commonMembers<Summary extends MemberSummary>(
  lists: Summary[][],
  sharesScope: boolean,
): Summary[] {
  return (lists[0] ?? []).flatMap((member) => {
    const versions = lists.map((list) => list.find(({ name }) => sameName(name, member.name)));
    const modifiers = versions.map(
      (other) => other && [other.visibility, other.isStatic, other.isAbstract],
    );
    if (!valueIfAllEqual(modifiers)) return [];
    const isSame = valueIfAllEqual(versions) && (sharesScope || !member.doc);
    return isSame ? member : { ...member, isDisputed: true as const };
  });
}
