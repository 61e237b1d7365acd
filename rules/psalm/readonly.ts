import { defineRule } from '#analysis';
import {
  isInitializer,
  READONLY_TAGS,
  type ReadonlyTag,
  readonlyTagOf,
} from '#frameworks/psalm/readonly-tags';
import type { PropertyInfo } from '#symbols';
import { enclosing, type Method, type PropertyFetch, propertyNameOf } from '#syntax';
import {
  type FileTypes,
  isContentModified,
  isModified,
  mayBeModified,
  propertiesFetchedBy,
} from '#types';
import { candidatesFor } from './lookup/member-filter.ts';
import { originOf } from './lookup/object-origins.ts';

export const readonly = defineRule({
  id: 'psalm/readonly',
  summary: 'A `@readonly` property is changed after construction.',
  explanation: `Covers \`@readonly\` on a property, and \`@psalm-immutable\` or \`@readonly\` on its class.
    Assigning, unsetting and passing by reference are changes; \`reset()\` and \`end()\` count only against
    \`@readonly\`, as PHP's keyword would reject them. The class and its subclasses may set the property while
    they construct, clone or unserialize an object, and on an object that they have just made. With
    \`@psalm-allow-private-mutation\` or \`@psalm-readonly-allow-private-mutation\` they may set it
    anywhere.`,
  knownAs: [
    'InaccessibleProperty',
    'ImpurePropertyAssignment',
    ...['OutOfClass', 'NotInConstructor', 'NotOnThis', 'ByRef'].map(
      (where) => `property.readOnlyByPhpDocAssign${where}`,
    ),
  ],
  check(context) {
    const { types, report } = context;
    const isCandidate = candidatesFor(context, READONLY_TAGS);
    return {
      propertyFetch(node) {
        const name = propertyNameOf(node);
        if (!name || !mayBeModified(node) || !isCandidate(name) || !isModified(types, node)) return;
        for (const property of propertiesFetchedBy(types, node, name)) {
          const promise = readonlyTagOf(property);
          if (promise?.tag.endsWith('immutable') && !isContentModified(types, node)) continue;
          const objection = promise && objectionTo(types, node, property, promise);
          if (objection) return report(node.name, `${property} is ${promise.tag}, ${objection}.`);
        }
      },
    };
  },
});

function objectionTo(
  types: FileTypes,
  node: PropertyFetch,
  { owner, visibility }: PropertyInfo,
  { allowsPrivateMutation }: ReadonlyTag,
): string | undefined {
  const writer = types.classAt(node);
  // A trait's code runs in whichever class uses it.
  const mayBeInside =
    writer && (writer.kind === 'trait' || writer.isSubtypeOf(owner.name) !== 'no');
  // From outside, a hidden property is out of reach: the write goes to `__set`.
  if (!mayBeInside) return visibility === 'public' ? 'but is changed outside its class' : undefined;
  if (allowsPrivateMutation || !originOf(node.object)) return undefined;
  const method = enclosing(node, 'method');
  const isTooLate = method && !isInitializer(method.name.text) && !isTestSetUp(types, method);
  return isTooLate ? 'but is changed after construction' : undefined;
}

/** A test case has no constructor of its own to do this in. */
function isTestSetUp(types: FileTypes, method: Method): boolean {
  if (method.name.text !== 'setUp') return false;
  return types.classAt(method)?.isSubtypeOf('PHPUnit\\Framework\\TestCase') !== 'no';
}
