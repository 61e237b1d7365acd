import * as v from 'valibot';
import { defineRule, type FileAnalysis } from '#analysis';
import { LIBRARY_OVERRIDE, libraryHas } from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import {
  isImplicitStringable,
  type MethodInfo,
  NATIVE_OVERRIDE,
  NATIVE_OVERRIDE_SINCE,
  overriddenOnEveryVersion,
} from '#symbols';
import { attributesOf, type Method, sameName } from '#syntax';

const options = {
  skipInterfaces: setting('Leave out methods that match only an interface.', v.boolean(), false),
  skipVendor: setting('Leave out methods that match only a type in `vendor/`.', v.boolean(), false),
};

export const missingOverride = defineRule<Method, typeof options>({
  id: 'attributes/missing-override',
  optionalStyle: '#[Override]',
  summary: 'A method overrides another without saying so.',
  explanation: `If a parent's method is renamed or removed, a child's method silently stops
    overriding it. With \`#[\\Override]\`, PHP reports that as an error.

    The rule reports every method outside a trait on which PHP accepts the attribute, except a
    \`__toString()\` that only implements the implicit \`Stringable\`.`,
  defaultNote:
    "On from PHP 8.3, and on PHP 8.0 to 8.2 where the project has the library's `Override`.",
  options,
  onByDefault: (analysis) =>
    analysis.phpVersion >= NATIVE_OVERRIDE_SINCE || usesLibraryOverride(analysis),
  check: ({ file, symbols, phpVersion, options: { skipInterfaces, skipVendor }, report }) => ({
    method(node) {
      const method = symbols.methodOf(node, file);
      if (method.owner.kind === 'trait' || hasOverrideAttribute(node)) return;
      const isRelevant = (overridden: MethodInfo) =>
        !isImplicitStringable(overridden, method.owner) &&
        !(skipInterfaces && overridden.owner.isInterface) &&
        !(
          skipVendor &&
          [overridden.owner, overridden.writtenIn].some(({ place }) => place.origin === 'vendor')
        );
      const overridden = overriddenOnEveryVersion(phpVersion, method).find(isRelevant);
      if (!overridden) return;
      const source = `${overridden.writtenIn}::${overridden.summary.name}()`;
      report(node.name, `${method} overrides ${source} without #[Override].`, node);
    },
  }),
});

/** On PHP 8.0 to 8.2, a project that has php-language-extensions uses that library's `Override`. */
export function usesLibraryOverride(analysis: Omit<FileAnalysis, 'file' | 'types'>): boolean {
  const isInRange = analysis.phpVersion >= 800 && analysis.phpVersion < NATIVE_OVERRIDE_SINCE;
  return isInRange && libraryHas(analysis, LIBRARY_OVERRIDE) === 'yes';
}

function hasOverrideAttribute(method: Method): boolean {
  return attributesOf(method).some(({ name }) => isOverride(name.resolved));
}

function isOverride(className: string): boolean {
  return sameName(className, NATIVE_OVERRIDE) || sameName(className, LIBRARY_OVERRIDE);
}
