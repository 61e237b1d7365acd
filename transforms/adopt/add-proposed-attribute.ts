/** The fixes of the rules that propose an attribute from usage. They differ only in its name. */
import { className, type Fragment, fragment, php } from '../../src/fixing/code.ts';
import { graded, refuse } from '../../src/fixing/fix.ts';
import { defineTransform, type Transform } from '../../src/fixing/transform.ts';
import { callersOf } from '../../src/rules/adopt/project-calls.ts';
import type { Proposal } from '../../src/rules/adopt/proposal.ts';
import { firstVersionOf, LIBRARY_PACKAGE, libraryHas } from '../../src/rules/attributes/library.ts';
import type { Rule } from '../../src/rules/rule.ts';
import { shortName } from '../../src/syntax/names.ts';

export function addProposedAttribute<Options>(
  rule: Rule<Proposal, Options>,
  attribute: string,
): Transform<Proposal, Options> {
  const name = shortName(attribute);
  return defineTransform(rule, {
    explanation: `Adds \`#[${name}]\`. That is safe, unless composer.json does not require the library yet.
      There is no fix that would give \`phplx check\` a new finding, and none on PHP 7.`,
    fix({ node, classes, obstacle }, context) {
      const { edit, project, file } = context;
      if (context.phpVersion < 800) return refuse('on PHP 7, #[ starts a comment');
      const availability = libraryHas(context, attribute);
      if (availability === 'no') {
        const version = firstVersionOf(attribute).slice(0, 2).join('.');
        return refuse(`${name} needs ${LIBRARY_PACKAGE} ${version} or later`);
      }
      if (obstacle) {
        const [test] = callersOf([obstacle]);
        return refuse(`${test} calls it too; set "tests.exempt" in phplx.json to let tests pass`);
      }
      const hasLibrary =
        availability === 'yes' || !project.composer || project.uses(LIBRARY_PACKAGE);
      return graded(
        hasLibrary ? undefined : `the project does not require ${LIBRARY_PACKAGE} yet`,
        edit.addAttribute(
          node,
          codeOf(attribute, classes),
          project.isPhpVersionAssumedFor(file.path),
        ),
        edit.relyOnAttributesOf(node),
      );
    },
  });
}

function codeOf(attribute: string, classes: string[]): Fragment {
  if (classes.length === 0) return php.attribute`${className(attribute)}`;
  const texts = ['', '(', ...classes.slice(1).map(() => '::class, '), '::class)'];
  return fragment(
    'attribute',
    texts,
    [attribute, ...classes].map((name) => className(name)),
  );
}
