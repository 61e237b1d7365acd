import type { Handlers, RuleContext } from '#analysis';
import { defineRule } from '#analysis';
import { TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import type { PropertyFetch, StaticFetch } from '#syntax';
import { sameName } from '#syntax';
import { possibleClassesOf } from '#types';
import { onCallsWithAttribute } from './calls/attributed-calls.ts';
import { runsInTests } from './calls/callers.ts';
import { mayBeAffectedBy } from './library/presence.ts';

export const testTag = defineRule({
  id: 'attributes/test-tag',
  summary: 'A `#[TestTag]` method is called from code that is not a test.',
  explanation: `\`#[TestTag]\` marks a method that only tests may call. On a class, it applies to
    every public method, constant and property, though the class may still call its own methods. The \`tests\` key of
    phplx.json says what counts as test code.`,
  knownAs: ['phpExtensionLibrary.testTag'],
  check: (context) => ({ ...checkCalls(context), ...checkConstantsAndProperties(context) }),
});

function checkCalls(context: RuleContext<void, unknown>): Handlers {
  return onCallsWithAttribute(context, TEST_TAG, ({ node, at, target: { receiver }, callee }) => {
    const isOwnCall =
      receiver.attribute(TEST_TAG) && context.types.classAt(node)?.is(receiver.name);
    if (isOwnCall || runsInTests(context, node)) return false;
    context.report(at, `${callee} has #[TestTag], so only test code can call it.`);
    return true;
  });
}

function checkConstantsAndProperties(context: RuleContext<void, unknown>): Handlers {
  const { file, types, report } = context;
  if (!mayBeAffectedBy(context, TEST_TAG)) return {};
  const check = (node: StaticFetch | PropertyFetch) => {
    if (
      node.name.kind !== 'identifier' ||
      (node.kind === 'classConstantFetch' && sameName(node.name.text, 'class'))
    )
      return;
    const owner =
      node.kind === 'propertyFetch' ? types.of(node.object) : types.classTypeOf(node.class);
    const tagged = possibleClassesOf(types, owner).find((info) => info.attribute(TEST_TAG));
    if (
      !tagged ||
      types.classAt(node)?.isSubtypeOf(tagged.name) === 'yes' ||
      runsInTests(context, node)
    )
      return;
    const name = node.kind === 'classConstantFetch' ? file.textOf(node.name) : `$${node.name.text}`;
    report(node.name, `${tagged}::${name} has #[TestTag], so only test code can use it.`);
  };
  return { classConstantFetch: check, staticPropertyFetch: check, propertyFetch: check };
}
