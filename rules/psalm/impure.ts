import { defineRule, isTestCode, type RuleContext } from '#analysis';
import { type MethodInfo, overriddenBy } from '#symbols';
import { type FunctionLike, findTags } from '#syntax';
import { tagsNamed } from '#types';
import { EffectFinder } from './purity/effect-finder.ts';
import { isExempt } from './purity/exemptions.ts';
import {
  PURITY_TAGS,
  type Purity,
  purityOfMethod,
  purityOfTags,
  violates,
} from './purity/purity-tags.ts';

const MAY_HAVE_PURITY_TAG = /@(?:psalm-|phpstan-)?(?:pure|immutable|(?:external-)?mutation-free)/;

export const impure = defineRule({
  id: 'psalm/impure',
  summary: 'A function does what its purity tag rules out.',
  explanation: `Each tag forbids more than the one before:

    - \`@psalm-external-mutation-free\` forbids output, writing files, and changing anything but
    \`$this\`.
    - \`@psalm-mutation-free\`, \`@pure\` and \`@phpstan-pure\` also forbid changing \`$this\`,
    reading files, randomness and reading the clock. \`@psalm-immutable\` on a class means this
    for each method that is not static.
    - \`@psalm-pure\` also forbids reading state that can change.

    A tag on one of the project's methods also applies to its overrides. A call is reported only
    if phplx can see the effect in the called code: code of unknown purity gives no finding.`,
  knownAs: [
    ...['FunctionCall', 'MethodCall', 'PropertyAssignment', 'PropertyFetch', 'StaticProperty']
      .concat('StaticVariable', 'Variable', 'ByReferenceAssignment')
      .map((kind) => `Impure${kind}`),
    ...['echo', 'print', 'exit', 'functionCall', 'methodCall', 'new', 'propertyAssign']
      .concat('propertyUnset', 'static', 'global', 'superglobal', 'staticPropertyAccess')
      .flatMap((kind) => [`impure.${kind}`, `possiblyImpure.${kind}`]),
  ],
  check(context) {
    const { file, symbols } = context;
    const hasOwnTags = MAY_HAVE_PURITY_TAG.test(file.text);
    const markers = PURITY_TAGS.map((tag) => `@${tag}`).filter((each) => symbols.mayBeMarked(each));
    if (!hasOwnTags && markers.length === 0) return {};
    const finder = new EffectFinder(context);
    const checkTagged = (node: FunctionLike, name: string) =>
      check(context, finder, node, name, purityOfTags(findTags(file, node.doc, ...PURITY_TAGS)));
    return {
      method(node) {
        const mayInherit = markers.some((marker) => symbols.mayBeMarked(marker, node.name.text));
        if (!hasOwnTags && !mayInherit) return;
        const method = symbols.methodOf(node, file);
        // A test double may record its calls, so an override in a test does not inherit the tag.
        const inherits = mayInherit && !isTestCode(context, file, node);
        const purity = purityOfMethod(method) ?? (inherits ? inheritedPurityOf(method) : undefined);
        check(context, finder, node, `${method}`, purity);
      },
      function: (node) => checkTagged(node, `${node.fullName}()`),
      closure: (node) => checkTagged(node, 'The closure'),
      arrowFunction: (node) => checkTagged(node, 'The closure'),
    };
  },
});

function check(
  { types, report }: RuleContext<void, unknown>,
  finder: EffectFinder,
  node: FunctionLike,
  name: string,
  purity: Purity | undefined,
): void {
  if (!purity) return;
  const reported = new Set<number>();
  for (const effect of finder.ofFunction(types, node)) {
    const { start } = effect.node;
    if (!violates(purity.level, effect) || isExempt(types, node, purity, effect)) continue;
    if (!reported.has(start))
      report(effect.node, `${name} is ${purity.tag}, but it ${effect.description}.`);
    reported.add(start);
  }
}

/**
 * A caller relies on the tag of the method that it names, whichever override then runs. Overrides
 * may read state even under `@psalm-pure`.
 */
function inheritedPurityOf(method: MethodInfo): Purity | undefined {
  for (const overridden of overriddenBy(method)) {
    const purity = purityOfTags(tagsNamed(overridden.summary, ...PURITY_TAGS));
    if (!purity || overridden.owner.place.origin !== 'project') continue;
    const level = purity.level === 'pure' ? 'mutation-free' : purity.level;
    return { level, tag: `${purity.tag} through ${overridden}` };
  }
  return undefined;
}
