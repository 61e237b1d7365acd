import { defineRule } from '#analysis';
import { TEST_CASE } from '#frameworks/phpunit/classes';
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
import { memberFilterFor } from './lookup/member-filter.ts';
import { objectOriginOf } from './lookup/object-origins.ts';

export const readonly = defineRule({
  id: 'psalm/readonly',
  summary: 'A `@readonly` property is changed after construction.',
  explanation: `The rule enforces \`@readonly\` on a property, and \`@psalm-immutable\` or
    \`@readonly\` on its class. Assigning, unsetting and passing by reference all count as
    changes. \`reset()\` and \`end()\` count only for \`@readonly\`, since PHP's \`readonly\`
    keyword would reject them too.

    The class and its subclasses may set the property while they construct, clone or unserialize
    an object, and on an object that they have just created. With
    \`@psalm-allow-private-mutation\` or \`@psalm-readonly-allow-private-mutation\`, they may set
    it anywhere.`,
  knownAs: [
    'InaccessibleProperty',
    'ImpurePropertyAssignment',
    ...['OutOfClass', 'NotInConstructor', 'NotOnThis', 'ByRef'].map(
      (where) => `property.readOnlyByPhpDocAssign${where}`,
    ),
  ],
  check(context) {
    const { types, report } = context;
    const mayBeTagged = memberFilterFor(context, READONLY_TAGS);
    return {
      propertyFetch(node) {
        const name = propertyNameOf(node);
        if (!name || !mayBeModified(node) || !mayBeTagged(name) || !isModified(types, node)) return;
        for (const property of propertiesFetchedBy(types, node, name)) {
          const readonlyTag = readonlyTagOf(property);
          if (readonlyTag?.tag.endsWith('immutable') && !isContentModified(types, node)) continue;
          const problem = readonlyTag && writeProblem(types, node, property, readonlyTag);
          if (problem) return report(node.name, `${property} is ${readonlyTag.tag}, ${problem}.`);
        }
      },
    };
  },
});

/** The end of the finding's message, or undefined if this write is allowed. */
function writeProblem(
  types: FileTypes,
  node: PropertyFetch,
  { owner, visibility }: PropertyInfo,
  { allowsPrivateMutation }: ReadonlyTag,
): string | undefined {
  const writer = types.classAt(node);
  // A trait's code runs in whichever class uses it.
  const mayBeInside =
    writer && (writer.kind === 'trait' || writer.isSubtypeOf(owner.name) !== 'no');
  // From outside, a write to a private or protected property calls `__set()` instead.
  if (!mayBeInside) return visibility === 'public' ? 'but is changed outside its class' : undefined;
  // An object without an origin may be a new one, as in `$copy = clone $this; $copy->size = 1;`.
  if (allowsPrivateMutation || !objectOriginOf(node.object)) return undefined;
  const method = enclosing(node, 'method');
  const isTooLate = method && !isInitializer(method.name.text) && !isTestSetUp(types, method);
  return isTooLate ? 'but is changed after construction' : undefined;
}

/** PHPUnit's `setUp()` takes the place of a constructor. */
function isTestSetUp(types: FileTypes, method: Method): boolean {
  if (method.name.text !== 'setUp') return false;
  return types.classAt(method)?.isSubtypeOf(TEST_CASE) !== 'no';
}
