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
  explanation: `From PHP 8.3, \`#[\\Override]\` on a method that overrides nothing is a fatal
    error. For a method of a trait, PHP checks each class that uses the trait. On a property, the attribute needs PHP 8.5.

    The \`Override\` of php-language-extensions is less strict. It also accepts a constructor, a
    method from one of the class's traits and a \`@method\` tag, and it is not checked in a trait.`,
  knownAs: ['phpExtensionLibrary.override', 'method.override', 'InvalidOverride'],
  check(context) {
    const { file, symbols, types, report } = context;
    const checkProperties = (node: PropertyList | Parameter) => {
      const attribute = findAttribute(node, NATIVE_OVERRIDE);
      const owner = attribute && types.classAt(node);
      if (!attribute || !owner) return;
      for (const { name } of node.kind === 'parameter' ? [node] : node.properties) {
        const problem = problemWithProperty(owner, name.text, context);
        if (problem) report(name, problem, attribute);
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
          native &&
          methodInEachUser(method, context).find((imported) => isRejectedByPhp(imported, context));
        if (native && rejected)
          report(node.name, `${rejected} has #[Override], but overrides nothing.`, native);
        if (library && isRejectedByLibrary(method, context))
          report(node.name, `${method} has #[Override], but overrides nothing.`, library);
      },
    };
  },
});

/** The method itself, or for a trait's method its copy in each class that uses the trait. */
function methodInEachUser(method: MethodInfo, { symbols }: FileAnalysis): MethodInfo[] {
  if (method.owner.kind !== 'trait') return [method];
  return symbols
    .descendantsOf(method.owner)
    .flatMap((user) => user.methods.allOwn.filter(({ summary }) => summary === method.summary));
}

/** PHP before 8.3 ignores the attribute, so an older project is judged as 8.3 would judge it. */
function isRejectedByPhp(method: MethodInfo, { phpVersion }: FileAnalysis): boolean {
  const version = Math.max(phpVersion, NATIVE_OVERRIDE_SINCE);
  // A built-in parent may lack the method on the project's PHP, and gain it by 8.3.
  const hasItInThatVersion = ({ place, name }: ClassInfo) =>
    place.origin === 'builtin' &&
    method.name !== '__construct' &&
    hasBuiltinMethodSince(name, method.name, version);
  return (
    acceptsOverrideAttribute(version, method) === 'no' &&
    !method.owner.ancestors.some(hasItInThatVersion)
  );
}

function isRejectedByLibrary({ owner, name }: MethodInfo, { types }: FileAnalysis): boolean {
  const declaresMethod = (supertype: ClassInfo) =>
    (supertype.methods.own(name)?.visibility ?? 'private') !== 'private' ||
    magicMethodOf(types.system, supertype, name, supertype) !== undefined;
  return (
    owner.kind !== 'trait' &&
    hasCertainAncestors(owner) &&
    ![...owner.ancestors, ...owner.traits].some(declaresMethod)
  );
}

/** PHP 8.5, the first version that allows the attribute on a property. */
const PROPERTY_OVERRIDE_SINCE = 805;

function problemWithProperty(
  owner: ClassInfo,
  name: string,
  { symbols, phpVersion }: FileAnalysis,
): string | undefined {
  const inherits = (info: ClassInfo) =>
    info.ancestors.some(
      ({ properties }) => (properties.own(name)?.visibility ?? 'private') !== 'private',
    );
  // PHP checks a trait's property in each class that takes it from the trait.
  const holders =
    owner.kind !== 'trait'
      ? [owner]
      : symbols
          .descendantsOf(owner)
          .filter(
            (user) => user.kind !== 'trait' && user.properties.own(name)?.writtenIn === owner,
          );
  const rejected = holders.find((each) => hasCertainAncestors(each) && !inherits(each));
  if (rejected) return `${rejected}::$${name} has #[Override], but overrides nothing.`;
  return phpVersion < PROPERTY_OVERRIDE_SINCE
    ? `${owner}::$${name} has #[Override], which PHP 8.3 and 8.4 do not allow on a property.`
    : undefined;
}
