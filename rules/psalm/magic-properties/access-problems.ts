/**
 * Checks one access to a magic property against its class's `@property` tags, and against
 * `@psalm-seal-properties`.
 */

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
import { isIncompatibleType } from '../lookup/incompatible-type.ts';

const SEAL_TAGS = ['seal-properties', 'no-seal-properties'];

export interface PropertyAccess {
  /** The node at which to report. */
  at: Node;
  object: Expression;
  name: string;
  isWrite: boolean;
  /** The assigned value, for a plain assignment. */
  value?: Expression;
}

/** The finding's message, or undefined if the access is allowed. */
export function accessProblem(
  types: FileTypes,
  info: ClassInfo,
  access: PropertyAccess,
): string | undefined {
  const { name, isWrite, value, at } = access;
  if (info.properties.has(name) !== 'no' && !isHiddenFrom(types, info, access)) return undefined;
  const hierarchy = withTraitsAndAncestors(info);
  const isSealed = firstClassWithTag(hierarchy, ...SEAL_TAGS)?.tag.name === 'seal-properties';
  const propertyTags = propertyTagsOf(hierarchy, name);
  const neededTag = isWrite ? 'property-write' : 'property-read';
  const matchingTag =
    propertyTags.find(({ tag }) => tag === neededTag) ??
    propertyTags.find(({ tag }) => tag === 'property');
  const symbol = `${info}::$${name}`;
  if (!matchingTag) {
    if (firstClassWithTag(hierarchy, 'mixin')) return undefined;
    if (!propertyTags[0])
      return isSealed ? `${symbol} is not among the class's sealed properties.` : undefined;
    // Inside the class, `$this->name` may be a dynamic property in which it stores the value.
    if (types.classAt(at)?.isSubtypeOf(propertyTags[0].taggedClass.name) === 'yes' && !isSealed)
      return undefined;
    return `${symbol} is @${propertyTags[0].tag}, so it cannot be ${isWrite ? 'written' : 'read'}.`;
  }
  if (!value || !matchingTag.type || !(isSealed || matchingTag.tag === 'property-write'))
    return undefined;
  const declared = typeOfDoc(
    matchingTag.type,
    docContextOfClass(types.system, matchingTag.taggedClass),
  );
  const given = types.of(value);
  if (!isIncompatibleType(types.system, declared, given)) return undefined;
  return `${symbol} takes ${describeType(declared)}, but is given ${describeType(given)}.`;
}

/**
 * Whether the property is private or protected and is accessed from outside. PHP then calls
 * `__get()` or `__set()`, as for a property that is not declared.
 */
function isHiddenFrom(types: FileTypes, info: ClassInfo, { at, name }: PropertyAccess): boolean {
  const property = info.properties.find(name);
  if (!property || property.visibility === 'public') return false;
  const accessingClass = types.classAt(at);
  if (!accessingClass) return true;
  const areUnrelated =
    accessingClass.isSubtypeOf(property.owner.name) === 'no' &&
    info.isSubtypeOf(accessingClass.name) === 'no';
  return areUnrelated && accessingClass.kind !== 'trait';
}

function propertyTagsOf(hierarchy: ClassInfo[], name: string) {
  return hierarchy.flatMap((taggedClass) =>
    tagsNamed(taggedClass.summary, 'property', 'property-read', 'property-write').flatMap(
      ({ name: tag, value }) =>
        value?.kind === 'variable' && value.variable?.name === name
          ? { taggedClass, tag, type: value.type }
          : [],
    ),
  );
}
