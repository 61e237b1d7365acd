import * as v from 'valibot';
import { defineRule, rootNamespaceOf } from '#analysis';
import { setting } from '#project';
import type { ClassInfo } from '#symbols';
import { mayUse } from './internal-tags/exemptions.ts';
import { dependsOnClass, limitsOn } from './internal-tags/restricted-uses.ts';
import { candidatesFor } from './lookup/member-filter.ts';
import { onUses } from './lookup/uses.ts';

/** PhpStorm's hints about a library are written as calls, and never run. */
const EDITOR_HINTS = 'PHPSTORM_META';

export const internal = defineRule({
  id: 'psalm/internal',
  summary: 'Code uses what is `@internal` to another namespace.',
  explanation: `\`@internal\` keeps a class, function or member within the first part of its
    namespace. \`@psalm-internal\` names the namespace, class or method that may use it, and can be
    given several times. Naming an internal class in a type, after \`instanceof\` or before
    \`::class\` is no use. A project's tests, and its code that has no namespace, may use what is
    plainly \`@internal\` to that project. Unless the rule is named, tests may also use the project's
    \`@psalm-internal\` code, and whatever PHPUnit and Pest call internal.`,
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
    const isForeign = (namespace: string) =>
      roots.some((root) => root !== rootNamespaceOf(namespace));
    const isCandidate = candidatesFor(
      context,
      ['internal'],
      ({ namespace, isPrefixed }) => isPrefixed || isForeign(namespace),
    );
    const reportedClasses = new Set<ClassInfo | undefined>();
    return onUses(context, {
      wantsMember: (name) => options.inferEverywhere || isCandidate(name),
      wantsClassAt: dependsOnClass,
      visit(uses) {
        for (const use of uses) {
          const limits = limitsOn(use, reportedClasses.has(use.receiver));
          const limit = limits.find((each) => !mayUse(context, each, use));
          if (!limit) continue;
          if (!use.member) reportedClasses.add(use.receiver);
          return report(use.node, `${use.symbol} is internal to ${limit.places.join(' and ')}.`);
        }
      },
    });
  },
});
