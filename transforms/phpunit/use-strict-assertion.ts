import { allowsVersionBelow } from '#analysis';
import { defineTransform, type TransformContext } from '#editing';
import { PHPUNIT_PACKAGE } from '#frameworks/phpunit/classes';
import type { Node } from '#syntax';
import { equalsOnSameType, type Likeness } from '../../rules/phpunit/equals-on-same-type.ts';
import { mayUseOwnComparator } from './assertions/assertion-hazards.ts';
import { renameAssertion } from './assertions/rename-assertion.ts';

const PHP_OF_PHPUNIT_8 = 702;

export const useStrictAssertion = defineTransform(equalsOnSameType, {
  explanation: `Calls \`assertSame()\` or \`assertNotSame()\`. It is safe where PHP enforces both types. It is unsafe
    on PHPDoc's word, for floats, for strings below PHPUnit 8 or PHP 7.2, and where the test or a parent of it
    registers a comparator.`,
  fix(rewrite, context) {
    const caution = rewrite.isGuaranteed
      ? cautionFor(rewrite.likeness, rewrite.call, context)
      : 'only PHPDoc or an earlier assertion says that the types are the same';
    return renameAssertion(rewrite, context, caution);
  },
});

function mayRunOldPhpunit(context: TransformContext<unknown>): boolean {
  const { file, phpVersion } = context;
  return (
    phpVersion < PHP_OF_PHPUNIT_8 ||
    allowsVersionBelow(context, file.path, PHPUNIT_PACKAGE, [8, 0, 0])
  );
}

function cautionFor(likeness: Likeness, call: Node, context: TransformContext<unknown>) {
  if (likeness === 'float') return 'some versions of PHPUnit let equal floats differ a little';
  if (likeness === 'string' && mayRunOldPhpunit(context))
    return "old versions of PHPUnit take '1.0' to equal '1'";
  return mayUseOwnComparator(context, context.typesOf(context.file), call)
    ? 'a registered comparator could take different values to be equal'
    : undefined;
}
