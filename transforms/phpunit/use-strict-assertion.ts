import { allowsVersionBelow } from '#analysis';
import { defineTransform, hazard, type TransformContext } from '#editing';
import { PHPUNIT_PACKAGE } from '#frameworks/phpunit/classes';
import { type CommonType, equalsOnSameType } from '../../rules/phpunit/equals-on-same-type.ts';
import { comparatorHazard } from './assertions/assertion-hazards.ts';
import { renameAssertion } from './assertions/rename-assertion.ts';

/** PHPUnit 8 needs PHP 7.2, so a project on an older PHP runs an older PHPUnit. */
const PHP_OF_PHPUNIT_8 = 702;

export const useStrictAssertion = defineTransform(equalsOnSameType, {
  explanation: `Calls \`assertSame()\` or \`assertNotSame()\`. It is safe if PHP enforces both
    types. It is unsafe if only PHPDoc gives a type, for floats, for strings before PHPUnit 8 or
    PHP 7.2, and if a comparator is registered.`,
  fix(rewrite, context) {
    const { commonType, call, isGuaranteed } = rewrite;
    return renameAssertion(rewrite, context, [
      hazard(
        'unproved-type',
        !isGuaranteed && 'only PHPDoc or an earlier assertion says that the types are the same',
      ),
      hazard('version-range', cautionFor(commonType, context)),
      comparatorHazard(context, context.typesOf(context.file), call),
    ]);
  },
});

function mayRunOldPhpunit(context: TransformContext<unknown>): boolean {
  const { file, phpVersion } = context;
  return (
    phpVersion < PHP_OF_PHPUNIT_8 ||
    allowsVersionBelow(context, file.path, PHPUNIT_PACKAGE, [8, 0, 0])
  );
}

function cautionFor(commonType: CommonType, context: TransformContext<unknown>) {
  if (commonType === 'float') return 'some versions of PHPUnit let equal floats differ a little';
  if (commonType === 'string' && mayRunOldPhpunit(context))
    return "old versions of PHPUnit take '1.0' to equal '1'";
  return undefined;
}
