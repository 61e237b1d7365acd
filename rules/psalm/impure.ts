import { defineRule, isTestCode, type RuleContext } from '#analysis';
import { type MethodInfo, overriddenBy } from '#symbols';
import { type FunctionLike, findTags } from '#syntax';
import { tagsNamed } from '#types';
import { EffectFinder } from './purity/effect-finder.ts';
import { isExcused } from './purity/exemptions.ts';
import {
  breaks,
  PURITY_TAGS,
  type Purity,
  purityOfMethod,
  purityOfTags,
} from './purity/purity-tags.ts';

const MAY_PROMISE = /@(?:psalm-|phpstan-)?(?:pure|immutable|(?:external-)?mutation-free)/;

export const impure = defineRule({
  id: 'psalm/impure',
  summary: 'A function does what its purity tag rules out.',
  explanation: `\`@psalm-external-mutation-free\` rules out output, writing files, and changes to anything but
    \`$this\`. \`@psalm-mutation-free\`, \`@pure\` and \`@phpstan-pure\` also rule out reading files,
    randomness, the clock and changes to \`$this\`, as \`@psalm-immutable\` does for each method of its class
    that is not static. \`@psalm-pure\` also rules out reading state that can change. An override is bound by
    a tag in the project on the method that it overrides. A call is reported only where the callee's code
    shows the effect: unknown purity is no finding.`,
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
    const hasOwnTags = MAY_PROMISE.test(file.text);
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
        // A test's double may record its calls.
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
    if (!breaks(purity.level, effect) || isExcused(types, node, purity, effect)) continue;
    if (!reported.has(start))
      report(effect.node, `${name} is ${purity.tag}, but it ${effect.deed}.`);
    reported.add(start);
  }
}

/** A caller relies on the tag of the method that it sees, whichever override then runs. */
function inheritedPurityOf(method: MethodInfo): Purity | undefined {
  for (const above of overriddenBy(method)) {
    const purity = purityOfTags(tagsNamed(above.summary, ...PURITY_TAGS));
    if (!purity || above.owner.place.origin !== 'project') continue;
    const level = purity.level === 'pure' ? 'mutation-free' : purity.level;
    return { level, tag: `${purity.tag} through ${above}` };
  }
  return undefined;
}
