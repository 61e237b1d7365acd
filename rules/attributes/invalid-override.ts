import { defineRule, type FileAnalysis } from '#analysis';
import { LIBRARY_OVERRIDE } from '#frameworks/php-language-extensions/attributes';
import {
  acceptsOverrideAttribute,
  type ClassInfo,
  hasBuiltinMethodSince,
  hasCertainAncestors,
  type MethodInfo,
  NATIVE_OVERRIDE,
  NATIVE_OVERRIDE_SINCE,
} from '#symbols';
import { type Attribute, findAttribute, type Parameter, type PropertyList } from '#syntax';
import { magicMethodOf } from '#types';

export const invalidOverride = defineRule<Attribute>({
  id: 'attributes/invalid-override',
  summary: 'A member has `#[Override]` but overrides nothing.',
  explanation: `From PHP 8.3 that is a fatal error for PHP's own attribute, and in a trait it is one in each class
    that takes the method. The library's attribute is laxer: it also accepts a constructor, a method of one of the
    class's traits and a \`@method\` tag, and it is not checked in a trait.`,
  knownAs: ['phpExtensionLibrary.override', 'method.override', 'InvalidOverride'],
  check(context) {
    const { file, symbols, types, report } = context;
    const checkProperties = (node: PropertyList | Parameter) => {
      const attribute = findAttribute(node, NATIVE_OVERRIDE);
      const owner = attribute && types.classAt(node);
      if (!attribute || !owner || !hasCertainAncestors(owner) || owner.kind === 'trait') return;
      for (const { name } of node.kind === 'parameter' ? [node] : node.properties) {
        const isInherited = (above: ClassInfo) =>
          (above.properties.own(name.text)?.visibility ?? 'private') !== 'private';
        if ([...owner.ancestors, ...owner.traits].some(isInherited)) continue;
        report(name, `${owner}::$${name.text} has #[Override], but overrides nothing.`, attribute);
      }
    };
    return {
      propertyList: checkProperties,
      parameter: checkProperties,
      method(node) {
        const [native, library] = [NATIVE_OVERRIDE, LIBRARY_OVERRIDE].map((name) =>
          findAttribute(node, name),
        );
        if (!native && !library) return;
        const method = symbols.methodOf(node, file);
        const rejected =
          native && asTaken(method, context).find((taken) => isRejectedByPhp(taken, context));
        if (native && rejected)
          report(node.name, `${rejected} has #[Override], but overrides nothing.`, native);
        if (library && isRejectedByLibrary(method, context))
          report(node.name, `${method} has #[Override], but overrides nothing.`, library);
      },
    };
  },
});

/** A trait's method, in each class that takes it. */
function asTaken(method: MethodInfo, { symbols }: FileAnalysis): MethodInfo[] {
  if (method.owner.kind !== 'trait') return [method];
  return symbols
    .descendantsOf(method.owner)
    .flatMap((user) => user.methods.allOwn.filter(({ summary }) => summary === method.summary));
}

/** An older PHP ignores the attribute, so what counts is the first one that does not. */
function isRejectedByPhp(method: MethodInfo, { phpVersion }: FileAnalysis): boolean {
  const version = Math.max(phpVersion, NATIVE_OVERRIDE_SINCE);
  const gainsIt = ({ place, name }: ClassInfo) =>
    place.origin === 'builtin' &&
    method.name !== '__construct' &&
    hasBuiltinMethodSince(name, method.name, version);
  return (
    acceptsOverrideAttribute(version, method) === 'no' && !method.owner.ancestors.some(gainsIt)
  );
}

function isRejectedByLibrary({ owner, name }: MethodInfo, { types }: FileAnalysis): boolean {
  const hasIt = (above: ClassInfo) =>
    (above.methods.own(name)?.visibility ?? 'private') !== 'private' ||
    magicMethodOf(types.system, above, name, above) !== undefined;
  return (
    owner.kind !== 'trait' &&
    hasCertainAncestors(owner) &&
    ![...owner.ancestors, ...owner.traits].some(hasIt)
  );
}
