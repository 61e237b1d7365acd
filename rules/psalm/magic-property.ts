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
import { memberFilterFor } from './lookup/member-filter.ts';
import { accessProblem, type PropertyAccess } from './magic-properties/access-problems.ts';

export const magicProperty = defineRule({
  id: 'psalm/magic-property',
  summary: 'A magic property is used in a way that its class does not declare.',
  explanation: `With \`@psalm-seal-properties\`, a class has only the properties that it declares
    or lists with \`@property\`. In any class, a \`@property-read\` cannot be written from
    outside, and a \`@property-write\` cannot be read.

    A value that is assigned to a sealed class's \`@property\`, or to a \`@property-write\`, is
    reported if it cannot be of the listed type. \`isset()\` and \`??\` may test any property.`,
  knownAs: [
    ...['UndefinedMagicPropertyFetch', 'UndefinedMagicPropertyAssignment'],
    ...['UndefinedThisPropertyFetch', 'UndefinedThisPropertyAssignment'],
    ...['InvalidPropertyAssignmentValue', 'property.notFound', 'property.writeOnly'],
    ...['assign.propertyReadOnly', 'assign.propertyType'],
  ],
  check(context) {
    const { types, report } = context;
    const mayBeSealed = memberFilterFor(context, ['seal-properties']);
    const mayBeReadOnly = memberFilterFor(context, ['property-read']);
    const mayBeWriteOnly = memberFilterFor(context, ['property-write']);
    const check = (access: PropertyAccess) => {
      const { at, object, name, isWrite } = access;
      if (!mayBeSealed(name) && !mayBeWriteOnly(name) && !(isWrite && mayBeReadOnly(name))) return;
      if (isThis(object) && types.classAt(at)?.properties.has(name) !== 'no') return;
      const problems = possibleClassesOf(types, types.of(object)).map((info) =>
        accessProblem(types, info, access),
      );
      if (problems[0] && problems.every(Boolean)) report(at, problems[0]);
    };
    return {
      propertyFetch(node) {
        const name = propertyNameOf(node);
        if (!name || isOnlyTested(node)) return;
        // `$a->items[] = 1` calls `__get()`, so it is a read.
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

/** An access that is written as `$a->__get('name')` or `$a->__set('name', …)`. */
function explicitAccess({
  object,
  name,
  arguments: { items },
}: MethodCall): PropertyAccess | undefined {
  if (name.kind !== 'identifier' || (name.text !== '__get' && name.text !== '__set')) return;
  const [key, value] = items.map((argument) => argument.value);
  if (key?.kind !== 'string') return undefined;
  return { at: key, object, name: key.value, isWrite: name.text === '__set', value };
}

/**
 * Whether the fetch is in `isset()`, `empty()` or `unset()`, or left of `??`, where it may be
 * missing.
 */
function isOnlyTested(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'binary') return parent.operator === '??' && parent.left === node;
  if (parent?.kind === 'indexFetch') return parent.target === node && isOnlyTested(parent);
  if (parent?.kind === 'propertyFetch') return parent.object === node && isOnlyTested(parent);
  return parent?.kind === 'isset' || parent?.kind === 'empty' || parent?.kind === 'unset';
}
