import * as v from 'valibot';
import { defineRule, rootNamespaceOf } from '#analysis';
import { setting } from '#project';
import type { ClassInfo } from '#symbols';
import { isUseAllowed } from './internal-tags/exemptions.ts';
import { dependsOnClass, limitsOn } from './internal-tags/restricted-uses.ts';
import { memberFilterFor } from './lookup/member-filter.ts';
import { onSymbolUses } from './lookup/uses.ts';

/** The namespace of `.phpstorm.meta.php`. Its calls are hints for the editor, and never run. */
const EDITOR_HINTS = 'PHPSTORM_META';

export const internal = defineRule({
  id: 'psalm/internal',
  summary: 'Code uses a symbol that is `@internal` to another namespace.',
  explanation: `\`@internal\` on a class, function or member of \`Acme\\Shop\` allows its use only
    within \`Acme\`. \`@psalm-internal\` names the namespace, class or method that may use it, and
    can be repeated. Naming an internal class in a type, after \`instanceof\` or before
    \`::class\` is allowed.

    A project's tests, and its code without a namespace, may use what has a plain \`@internal\` in
    that project. Tests may also use the project's \`@psalm-internal\` code and the internals of
    PHPUnit and Pest, unless you name this rule in \`--only\` or in the configuration.`,
  knownAs: [
    ...['InternalClass', 'InternalMethod', 'InternalProperty'],
    ...['method', 'staticMethod', 'property', 'staticProperty', 'classConstant'].flatMap((kind) => [
      `${kind}.internal`,
      `${kind}.internalClass`,
    ]),
    ...['function.internal', 'new.internalClass', 'class.extendsInternalClass'],
    ...['class.implementsInternalInterface', 'traitUse.internalTrait'],
  ],
  options: {
    inferEverywhere: setting(
      'Also finds members of vendor classes that the file never names. Slower.',
      v.boolean(),
      false,
    ),
  },
  check(context) {
    const { file, options, report } = context;
    const blocks = file.root.statements.filter((statement) => statement.kind === 'namespace');
    const roots =
      blocks.length > 0 ? blocks.map(({ name }) => rootNamespaceOf(name?.text ?? '')) : [''];
    if (roots.includes(EDITOR_HINTS)) return {};
    const mayBeTagged = memberFilterFor(
      context,
      ['internal'],
      ({ rootNamespace, hasPsalmPrefix }) =>
        hasPsalmPrefix || roots.some((root) => root !== rootNamespace),
    );
    const reportedClasses = new Set<ClassInfo | undefined>();
    return onSymbolUses(context, {
      wantsMember: (name) => options.inferEverywhere || mayBeTagged(name),
      wantsClassAt: dependsOnClass,
      visit(uses) {
        for (const use of uses) {
          const limits = limitsOn(use, reportedClasses.has(use.receiver));
          const limit = limits.find((each) => !isUseAllowed(context, each, use));
          if (!limit) continue;
          if (!use.member) reportedClasses.add(use.receiver);
          return report(use.node, `${use.symbol} is internal to ${limit.scopes.join(' and ')}.`);
        }
      },
    });
  },
});
