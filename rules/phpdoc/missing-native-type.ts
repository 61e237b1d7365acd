import { defineRule, type FileAnalysis } from '#analysis';
import { resolveName, type Tag } from '#syntax';
import { type DocContext, isNullable, type Type, typeOfNative } from '#types';
import type { DocSite, Slot } from './docblocks/model.ts';
import { contextOf, eachDocblock } from './docblocks/sites.ts';
import { defaultsToNull, describeSlot, slotsOf } from './docblocks/slots.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { fitsNatively } from './native-types/compatibility.ts';
import { isNativeWord, nativeMembersOf, spellNative } from './native-types/from-doc-type.ts';
import { redundantTagsOf } from './native-types/redundant-tags.ts';

export interface Conversion {
  slot: Slot;
  /** The native type, with classes as the docblock writes them. */
  spelling: string;
  isNullable: boolean;
  /** The tags that the native type makes redundant. */
  spent: Tag[];
}

/** Each finding hands on all the conversions of its declaration, which are made together. */
export const missingNativeType = defineRule<Conversion[]>({
  id: 'phpdoc/missing-native-type',
  summary: 'A type is only documented where PHP could enforce it.',
  explanation: `It is reported where the project's PHP can write the type, and where parents, subclasses,
    default values and the function's own \`return\` statements allow it. Members of traits, magic methods,
    closures and parameters by reference are left alone.`,
  onByDefault: false,
  check(analysis) {
    return eachDocblock(analysis.file, (site) => {
      const conversions = slotsOf(site).flatMap((slot) => conversionOf(analysis, site, slot) ?? []);
      for (const { slot, spelling } of conversions) {
        const message = `${describeSlot(slot)} can have the native type ${spelling}.`;
        analysis.report(slot.tags[0] as Tag, message, conversions);
      }
    });
  },
});

function conversionOf(analysis: FileAnalysis, site: DocSite, slot: Slot): Conversion | undefined {
  if (slot.native || !['function', 'method', 'propertyList'].includes(slot.owner.kind))
    return undefined;
  const context = contextOf(analysis, site);
  const members = membersFor(slot, context);
  const spelling = members && spellNative(members, analysis.phpVersion);
  if (!spelling) return undefined;
  const type = typeOfMembers(members, context);
  if (!fitsNatively(analysis, slot, type)) return undefined;
  const spent = redundantTagsOf(site, slot, type, context);
  return { slot, spelling, isNullable: isNullable(type), spent };
}

/** From the plain tag, which is the widest, or else from a prefixed one. */
function membersFor(slot: Slot, context: DocContext): string[] | undefined {
  const tag = slot.tags.findLast(docTypeOf);
  const written = tag && docTypeOf(tag);
  const members = written && nativeMembersOf(written, context);
  if (!members || slot.kind !== 'parameter') return members;
  // Without the dots, `@param array $items` may mean all the arguments or each of them.
  const hasDots = tag.value?.kind === 'variable' && tag.value.isVariadic;
  if (slot.parameter.isVariadic && !hasDots) return undefined;
  const takesNull = members.includes('null') || members.includes('mixed');
  return defaultsToNull(slot.parameter) && !takesNull ? [...members, 'null'] : members;
}

function typeOfMembers(members: string[], { scope, self }: DocContext): Type {
  const resolve = (word: string) =>
    isNativeWord(word) ? word : `\\${resolveName(word, 'class', scope)}`;
  const resolved = members.map((member) =>
    member.includes('&') ? `(${member.split('&').map(resolve).join('&')})` : resolve(member),
  );
  return typeOfNative(resolved.join('|'), self);
}
