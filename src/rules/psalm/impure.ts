import type { FunctionLike } from '../../syntax/nodes.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { tagsIn } from './lookup/tags.ts';
import type { Effect } from './purity/effect.ts';
import { EffectFinder } from './purity/effects.ts';
import {
  breaks,
  PURITY_TAGS,
  type Purity,
  purityOfMethod,
  purityOfTags,
} from './purity/promises.ts';
import { isInitializer } from './readonly-promise.ts';

const MAY_PROMISE = /@(?:psalm-|phpstan-)?(?:pure|immutable|(?:external-)?mutation-free)/;

export const impure = defineRule({
  id: 'psalm/impure',
  summary: 'A function does what its purity tag rules out.',
  explanation: `\`@psalm-external-mutation-free\` rules out output, I/O, randomness, the clock, and
    changes to anything but \`$this\`. \`@psalm-mutation-free\`, \`@pure\` and \`@phpstan-pure\` also rule
    out changes to \`$this\`, as \`@psalm-immutable\` does for each method of its class that is not
    static. \`@psalm-pure\` also rules out reading state that can change. A call is reported only
    where the callee's code shows the effect: unknown purity is no finding.`,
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
    if (!MAY_PROMISE.test(file.text)) return {};
    const finder = new EffectFinder(context);
    const checkTagged = (node: FunctionLike, name: string) =>
      check(context, finder, node, name, purityOfTags(tagsIn(file, node.doc, ...PURITY_TAGS)));
    return {
      method(node) {
        const method = symbols.methodOf(node, file);
        check(context, finder, node, `${method}`, purityOfMethod(method));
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
    if (!breaks(purity.level, effect) || isExcused(node, purity, effect)) continue;
    if (!reported.has(start))
      report(effect.node, `${name} is ${purity.tag}, but it ${effect.deed}.`);
    reported.add(start);
  }
}

function isExcused(holder: FunctionLike, { tag }: Purity, effect: Effect): boolean {
  const isOwnState = effect.kind === 'mutation' && effect.of.kind === 'this';
  if (holder.kind === 'method' && isInitializer(holder.name.text))
    return isOwnState || effect.kind === 'read';
  // `psalm/readonly` reports an immutable object's change to its own property.
  const isOwnProperty = isOwnState && effect.of.kind === 'this' && !effect.of.isInner;
  return tag === '@psalm-immutable' && isOwnProperty && effect.node.kind === 'propertyFetch';
}
