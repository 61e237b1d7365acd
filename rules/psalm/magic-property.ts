import { defineRule } from '#analysis';
import {
  isThis,
  isWritten,
  type MethodCall,
  type Node,
  propertyNameOf,
  valueAssignedTo,
} from '#syntax';
import { possibleClassesOf } from '#types';
import { candidatesFor } from './lookup/member-filter.ts';
import { type Access, objectionTo } from './magic-properties/access-problems.ts';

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
      const objections = possibleClassesOf(types, types.of(object)).map((info) =>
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
        check({ at: node.name, object: node.object, name, isWrite, value: valueAssignedTo(node) });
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
