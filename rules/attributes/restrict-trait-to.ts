import { defineRule } from '#analysis';
import { RESTRICT_TRAIT_TO } from '#frameworks/php-language-extensions/attributes';
import { argumentOf, type ClassInfo, nameOfValue, type Symbols } from '#symbols';

export const restrictTraitTo = defineRule({
  id: 'attributes/restrict-trait-to',
  summary: 'A trait is used by a class that its `#[RestrictTraitTo]` does not allow.',
  explanation: `With \`#[RestrictTraitTo(Controller::class)]\`, only \`Controller\` and its
    subtypes may use the trait. If a trait uses another trait, a class that uses the outer one
    must satisfy the restrictions of both.`,
  knownAs: ['phpExtensionLibrary.restrictTraitTo'],
  check: ({ types, symbols, report }) => ({
    traitUse(node) {
      const user = types.classAt(node);
      if (!user || user.kind === 'trait') return;
      for (const name of node.traits) {
        const used = symbols.findClass(name.resolved);
        for (const trait of used ? [used, ...used.allTraits] : []) {
          const required = requiredClassOf(trait, symbols);
          if (!required || user.isSubtypeOf(required) !== 'no') continue;
          report(
            name,
            `${trait} can be used only by ${required} and its subtypes, and ${user} is none.`,
          );
        }
      }
    },
  }),
});

function requiredClassOf(trait: ClassInfo, symbols: Symbols): string | undefined {
  const attribute = trait.attribute(RESTRICT_TRAIT_TO);
  const value = attribute && argumentOf(attribute, 0, 'className');
  return value && nameOfValue(symbols.resolveValue(value));
}
