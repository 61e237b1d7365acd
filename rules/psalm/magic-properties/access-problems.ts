/** What a class's `@property` tags and its seal allow. */
import type { ClassInfo } from '#symbols';
import type { Expression, Node } from '#syntax';
import {
  describeType,
  docContextOfClass,
  type FileTypes,
  firstClassWithTag,
  tagsNamed,
  typeOfDoc,
  withTraitsAndAncestors,
} from '#types';
import { isMisfit } from '../lookup/incompatible-type.ts';

const SEALS = ['seal-properties', 'no-seal-properties'];

export interface Access {
  at: Node;
  object: Expression;
  name: string;
  isWrite: boolean;
  /** What is written, where it is known. */
  value?: Expression;
}

export function objectionTo(types: FileTypes, info: ClassInfo, access: Access): string | undefined {
  const { name, isWrite, value, at } = access;
  if (info.properties.has(name) !== 'no' && !isHiddenFrom(types, info, access)) return undefined;
  const family = withTraitsAndAncestors(info);
  const isSealed = firstClassWithTag(family, ...SEALS)?.tag.name === 'seal-properties';
  const listed = listingsOf(family, name);
  const allowed = isWrite ? 'property-write' : 'property-read';
  const listing =
    listed.find(({ tag }) => tag === allowed) ?? listed.find(({ tag }) => tag === 'property');
  const symbol = `${info}::$${name}`;
  if (!listing) {
    if (firstClassWithTag(family, 'mixin')) return undefined;
    if (!listed[0])
      return isSealed ? `${symbol} is not among the class's sealed properties.` : undefined;
    // A class may keep the value in a dynamic property of the same name.
    if (types.classAt(at)?.isSubtypeOf(listed[0].holder.name) === 'yes' && !isSealed)
      return undefined;
    return `${symbol} is @${listed[0].tag}, so it cannot be ${isWrite ? 'written' : 'read'}.`;
  }
  if (!value || !listing.type || !(isSealed || listing.tag === 'property-write')) return undefined;
  const declared = typeOfDoc(listing.type, docContextOfClass(types.system, listing.holder));
  const given = types.of(value);
  if (!isMisfit(types.system, declared, given)) return undefined;
  return `${symbol} takes ${describeType(declared)}, but is given ${describeType(given)}.`;
}

/** From outside, a private or protected property goes through `__get` and `__set` too. */
function isHiddenFrom(types: FileTypes, info: ClassInfo, { at, name }: Access): boolean {
  const property = info.properties.find(name);
  if (!property || property.visibility === 'public') return false;
  const user = types.classAt(at);
  if (!user) return true;
  const areStrangers =
    user.isSubtypeOf(property.owner.name) === 'no' && info.isSubtypeOf(user.name) === 'no';
  return areStrangers && user.kind !== 'trait';
}

function listingsOf(family: ClassInfo[], name: string) {
  return family.flatMap((holder) =>
    tagsNamed(holder.summary, 'property', 'property-read', 'property-write').flatMap(
      ({ name: tag, value }) =>
        value?.kind === 'variable' && value.variable?.name === name
          ? { holder, tag, type: value.type }
          : [],
    ),
  );
}
