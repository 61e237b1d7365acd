import type { ClassInfo } from '../../symbols/class-info.ts';
import type { Expression, MethodCall, Node } from '../../syntax/nodes.ts';
import { isThis } from '../../syntax/queries.ts';
import { contextOfClass } from '../../types/declared/class-docs.ts';
import { typeOfDoc } from '../../types/declared/doc-types.ts';
import type { FileTypes } from '../../types/file-types.ts';
import { isWritten } from '../../types/flow/places.ts';
import { describeType } from '../../types/model/describe.ts';
import { defineRule } from '../rule.ts';
import { candidatesFor } from './lookup/candidates.ts';
import { isMisfit } from './lookup/misfit.ts';
import { familyOf, findTagged, tagsNamed } from './lookup/tags.ts';
import { classesIn, propertyNameOf } from './lookup/uses.ts';
import { plainValueOf } from './lookup/writes.ts';

const SEALS = ['seal-properties', 'no-seal-properties'];

interface Access {
  at: Node;
  object: Expression;
  name: string;
  isWrite: boolean;
  /** What is written, where it is known. */
  value?: Expression;
}

export const magicProperty = defineRule({
  id: 'psalm/magic-property',
  summary: 'A magic property is used in a way that its class does not declare.',
  explanation: `With \`@psalm-seal-properties\`, a class has only the properties that it declares or
    lists with \`@property\`. Sealed or not, a \`@property-read\` cannot be written from outside and a
    \`@property-write\` cannot be read. A value that is written to a sealed or a \`@property-write\`
    property must be able to have its type. \`isset()\` and \`??\` may ask for any property.`,
  knownAs: [
    ...['UndefinedMagicPropertyFetch', 'UndefinedMagicPropertyAssignment'],
    ...['UndefinedThisPropertyFetch', 'UndefinedThisPropertyAssignment'],
    ...['InvalidPropertyAssignmentValue', 'property.notFound', 'property.writeOnly'],
    ...['assign.propertyReadOnly', 'assign.propertyType'],
  ],
  check(context) {
    const { types, report } = context;
    const mayBeSealed = candidatesFor(context, ['seal-properties']);
    const mayBeReadOnly = candidatesFor(context, ['property-read']);
    const mayBeWriteOnly = candidatesFor(context, ['property-write']);
    const check = (access: Access) => {
      const { at, object, name, isWrite } = access;
      if (!mayBeSealed(name) && !mayBeWriteOnly(name) && !(isWrite && mayBeReadOnly(name))) return;
      if (isThis(object) && types.classAt(at)?.properties.has(name) !== 'no') return;
      const objections = classesIn(types, types.of(object)).map((info) =>
        objectionTo(types, info, access),
      );
      if (objections[0] && objections.every(Boolean)) report(at, objections[0]);
    };
    return {
      propertyFetch(node) {
        const name = propertyNameOf(node);
        if (!name || isProbed(node)) return;
        // `$a->items[] = 1` reads the property.
        const isWrite = node.parent?.kind !== 'indexFetch' && isWritten(node);
        check({ at: node.name, object: node.object, name, isWrite, value: plainValueOf(node) });
      },
      methodCall(node) {
        const access = explicitAccess(node);
        if (access) check(access);
      },
    };
  },
});

/** `$a->__get('name')` and `$a->__set('name', …)`. */
function explicitAccess({ object, name, arguments: { items } }: MethodCall): Access | undefined {
  if (name.kind !== 'identifier' || (name.text !== '__get' && name.text !== '__set')) return;
  const [key, value] = items.map((argument) => argument.value);
  if (key?.kind !== 'string') return undefined;
  return { at: key, object, name: key.value, isWrite: name.text === '__set', value };
}

function isProbed(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'binary') return parent.operator === '??' && parent.left === node;
  if (parent?.kind === 'indexFetch') return parent.target === node && isProbed(parent);
  if (parent?.kind === 'propertyFetch') return parent.object === node && isProbed(parent);
  return parent?.kind === 'isset' || parent?.kind === 'empty' || parent?.kind === 'unset';
}

function objectionTo(types: FileTypes, info: ClassInfo, access: Access): string | undefined {
  const { name, isWrite, value, at } = access;
  if (info.properties.has(name) !== 'no' && !isHiddenFrom(types, info, access)) return undefined;
  const family = familyOf(info);
  const isSealed = findTagged(family, ...SEALS)?.tag.name === 'seal-properties';
  const listed = listingsOf(family, name);
  const allowed = isWrite ? 'property-write' : 'property-read';
  const listing =
    listed.find(({ tag }) => tag === allowed) ?? listed.find(({ tag }) => tag === 'property');
  const symbol = `${info}::$${name}`;
  if (!listing) {
    if (findTagged(family, 'mixin')) return undefined;
    if (!listed[0])
      return isSealed ? `${symbol} is not among the class's sealed properties.` : undefined;
    // A class may keep the value in a dynamic property of the same name.
    if (types.classAt(at)?.isSubtypeOf(listed[0].holder.name) === 'yes' && !isSealed)
      return undefined;
    return `${symbol} is @${listed[0].tag}, so it cannot be ${isWrite ? 'written' : 'read'}.`;
  }
  if (!value || !listing.type || !(isSealed || listing.tag === 'property-write')) return undefined;
  const declared = typeOfDoc(listing.type, contextOfClass(types.system, listing.holder));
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
