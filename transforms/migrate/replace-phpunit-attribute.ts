import {
  defineTransform,
  type Edit,
  graded,
  refuse,
  removeArgumentName,
  safe,
  stringLiteral,
  type TransformContext,
  unsafe,
  waitFor,
} from '#editing';
import {
  ATTRIBUTE_NAMESPACE,
  isRepeatable,
  isSameAttribute,
} from '#frameworks/phpunit/metadata/attributes';
import { isOnPhpunit, runsOnPhpunit, upgradeForPhpunit } from '#frameworks/phpunit/version';
import { type Value, valueOfExpression } from '#symbols';
import { type Attribute, attributesOf, declarationOfAttribute, sameName } from '#syntax';
import { phpunitAttributes } from '../../rules/migrate/phpunit-attributes.ts';
import { ignoreWithTag, moveToIgnoredCode } from './phpunit/coverage-ignore.ts';

export const replacePhpunitAttribute = defineTransform(phpunitAttributes, {
  explanation: `Writes the successor, or puts \`@codeCoverageIgnore\` on the code that was ignored (safe).
    A bare version becomes \`>= version\`, which is unsafe, as the test then runs on later versions too.
    There is no fix for a size on a method, or for ignored code that is not the project's own.`,
  fix({ attribute, outdated }, context) {
    const { file, edit } = context;
    switch (outdated.kind) {
      case 'ignoresItself':
        return ignoreWithTag(attribute, context);
      case 'ignoresOtherCode':
        return moveToIgnoredCode(attribute, outdated.target, context);
      case 'traitAsClass': {
        const upgrade = upgradeForPhpunit(context, file.path, [11, 2, 0]);
        return upgrade ? waitFor(upgrade) : safe(rename(attribute, outdated.successor, context));
      }
      case 'classInSeparateProcess': {
        const caution = isOnPhpunit(context, file.path, [12, 0, 0])
          ? undefined
          : 'this PHPUnit promises one process for the class, though it too starts one for each test';
        return graded(caution, rename(attribute, 'RunTestsInSeparateProcesses', context));
      }
      case 'sizeAsGroup': {
        if (declarationOfAttribute(attribute).kind !== 'class')
          return refuse('no attribute gives one test a size; rename the group or move the test');
        const caution = runsOnPhpunit(context, file.path, [11, 0, 0])
          ? 'PHPUnit ignores this group today, and the size will bring its time limit'
          : undefined;
        return graded(caution, rename(attribute, outdated.successor, context, false));
      }
      case 'bareVersion': {
        const { literal } = outdated;
        const caution = `the test will also run on versions after ${literal.value}; write a constraint with ~ or .* to keep them out`;
        return unsafe(caution, edit.replace(literal, stringLiteral(`>= ${literal.value}`)));
      }
      case 'shortVersion': {
        const { literal, isSameWhenPadded } = outdated;
        const padded = literal.value + (literal.value.includes('.') ? '.0' : '.0.0');
        const caution = isSameWhenPadded
          ? undefined
          : `version_compare() takes a short version for an earlier one, so "${padded}" can give another answer`;
        return graded(caution, edit.replace(literal, stringLiteral(padded)));
      }
    }
  },
});

/** The attribute just goes if the declaration has its successor already. */
function rename(
  attribute: Attribute,
  name: string,
  { file, edit }: TransformContext<unknown>,
  keepsArguments = true,
): Edit[] {
  const successor = `${ATTRIBUTE_NAMESPACE}\\${name}`;
  const declaration = declarationOfAttribute(attribute);
  const items = attribute.arguments?.items ?? [];
  const replacement = { name, values: keepsArguments ? valuesOf(attribute) : [] };
  const isThere = attributesOf(declaration).some(
    (other) =>
      sameName(other.name.resolved, successor) &&
      isSameAttribute({ name, values: valuesOf(other) }, replacement),
  );
  if (isThere) return edit.removeAttribute(attribute);
  return [
    edit.replaceClassName(attribute.name, successor),
    ...(keepsArguments
      ? items.flatMap((item) => removeArgumentName(file, item))
      : edit.changeArguments(attribute, { drop: items })),
    // A second attribute that becomes the same one must see this one first.
    ...(isRepeatable(replacement) ? [] : [edit.relyOnAttributesOf(declaration)]),
  ];
}

function valuesOf(attribute: Attribute): Value[] {
  return attribute.arguments?.items.map(({ value }) => valueOfExpression(value)) ?? [];
}
