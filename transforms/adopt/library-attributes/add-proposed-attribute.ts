/** The transform of each rule that proposes an attribute from usage. */

import type { Rule } from '#analysis';
import { defineTransform, graded, refuse, type Transform } from '#editing';
import { shortName } from '#syntax';
import type { Proposal } from '../../../rules/adopt/proposals/proposal.ts';
import { callersOf } from '../../../rules/adopt/usage/project-calls.ts';
import { attributeWithClasses } from './attribute-with-classes.ts';
import { cautionForMissingLibrary, refusalForOldVersions } from './availability.ts';

export function addProposedAttribute<Options>(
  rule: Rule<Proposal, Options>,
  attribute: string,
): Transform<Proposal, Options> {
  const name = shortName(attribute);
  return defineTransform(rule, {
    explanation: `Adds \`#[${name}]\`. That is safe, unless composer.json does not require
      php-language-extensions yet. There is no fix if the attribute would forbid an existing call
      in a test, and none on PHP 7.`,
    fix({ node, classes, forbiddenTestCall }, context) {
      const { edit, project, file } = context;
      const refusal = refusalForOldVersions(context, attribute);
      if (refusal) return refusal;
      if (forbiddenTestCall) {
        const [test] = callersOf([forbiddenTestCall]);
        return refuse(`${test} calls it too; set "tests.exempt" in phplx.json to let tests pass`);
      }
      const code = attributeWithClasses(attribute, classes);
      return graded(
        cautionForMissingLibrary(context, attribute),
        edit.addAttribute(node, code, project.isPhpVersionAssumedFor(file.path)),
        edit.relyOnAttributesOf(node),
      );
    },
  });
}
