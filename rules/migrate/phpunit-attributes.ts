import { defineRule } from '#analysis';
import { isOnPhpunit } from '#frameworks/phpunit/version';
import { type Attribute, shortName } from '#syntax';
import { findOutdatedUse, type Outdated } from './phpunit/outdated-attributes.ts';

interface Finding {
  attribute: Attribute;
  outdated: Outdated;
  blockedUpgrade: string | undefined;
}

export const phpunitAttributes = defineRule<Finding>({
  id: 'migrate/phpunit-attributes',
  summary: 'A PHPUnit attribute is used in a way that a later PHPUnit refuses.',
  explanation: `PHPUnit 11 drops \`CodeCoverageIgnore\` and the three \`Ignore…ForCodeCoverage\` attributes,
    and refuses a size as a \`Group\`. PHPUnit 12 refuses a trait in \`CoversClass\` and \`UsesClass\`.
    PHPUnit 13 drops \`RunClassInSeparateProcess\`, and wants a required version to have an operator and
    three parts. The missing parts are reported only once PHPUnit 13 is installed.`,
  isMigration: true,
  blocks: ({ blockedUpgrade }) => blockedUpgrade,
  check: (context) => ({
    attribute(attribute) {
      const outdated = findOutdatedUse(context, attribute);
      if (!outdated) return;
      const { complaint, removedIn } = outdated;
      const isAhead = removedIn && !isOnPhpunit(context, context.file.path, [removedIn, 0, 0]);
      context.report(attribute.name, `#[${shortName(attribute.name.resolved)}] ${complaint}.`, {
        attribute,
        outdated,
        blockedUpgrade: isAhead ? `PHPUnit ${removedIn}` : undefined,
      });
    },
  }),
});
