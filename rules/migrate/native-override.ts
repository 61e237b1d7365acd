import { defineRule } from '#analysis';
import { LIBRARY_OVERRIDE } from '#frameworks/php-language-extensions/attributes';
import { NATIVE_OVERRIDE_SINCE } from '#symbols';
import { type Attribute, attributesOf, type Method, sameName } from '#syntax';

export const libraryOverride = defineRule<{ attribute: Attribute; method: Method }>({
  id: 'migrate/native-override',
  summary: "The library's `Override` is used where PHP has its own.",
  explanation: `From PHP 8.3 the engine itself checks \`#[\\Override]\`, with no tool. Below 8.3 the
    rule reports nothing.`,
  check: ({ phpVersion, report }) => ({
    method(method) {
      if (phpVersion < NATIVE_OVERRIDE_SINCE) return;
      for (const attribute of attributesOf(method)) {
        if (!sameName(attribute.name.resolved, LIBRARY_OVERRIDE)) continue;
        report(attribute.name, "PHP 8.3 has its own #[\\Override]; use it, not the library's.", {
          attribute,
          method,
        });
      }
    },
  }),
});
