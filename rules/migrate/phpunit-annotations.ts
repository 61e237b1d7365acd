import { defineRule, type RuleContext } from '#analysis';
import { mayHaveAnnotations } from '#frameworks/phpunit/metadata/read-annotations';
import { findUnreadRequirements } from '#frameworks/phpunit/metadata/requirements';
import { isOnPhpunit } from '#frameworks/phpunit/version';
import type { ClassDeclaration, Method } from '#syntax';
import { annotationsToReplace, reliesOnAnnotations } from './phpunit/metadata.ts';
import { type Subject, subjectOf } from './phpunit/subject.ts';
import { isReadByPhpunit } from './phpunit/test-cases.ts';

type Finding =
  { kind: 'annotations'; subject: Subject; blocksUpgrade: boolean } | { kind: 'unreadRequirement' };

type Context = RuleContext<Finding, unknown>;

export const phpunitAnnotations = defineRule<Finding>({
  id: 'migrate/phpunit-annotations',
  summary: 'A test has PHPUnit annotations, which PHPUnit 12 ignores.',
  explanation: `PHPUnit 11 deprecates annotations such as \`@dataProvider\`, and PHPUnit 12 ignores them
    without a warning. The rule reads the docblocks of test cases and of their traits as PHPUnit does, so a
    tag in a place where PHPUnit does not read it stays. It also reports annotations that an attribute on
    the same declaration has switched off, and \`@requires\` lines that PHPUnit cannot parse.`,
  isMigration: true,
  blocks: (finding) =>
    finding.kind === 'annotations' && finding.blocksUpgrade ? 'PHPUnit 12' : undefined,
  check: (context) => ({
    class(node) {
      const { file, symbols } = context;
      const methods = node.members
        .filter((member) => member.kind === 'method')
        .filter(({ doc }) => mayHaveAnnotations(doc && file.textOf(doc)));
      const mayHaveAny =
        methods.length > 0 ||
        mayHaveAnnotations(node.doc && file.textOf(node.doc)) ||
        (node.extends && node.members.some(({ kind }) => kind === 'traitUse'));
      if (!node.name || !mayHaveAny) return;
      if (isReadByPhpunit(symbols, symbols.classOf(node, file)) === 'no') return;
      for (const declaration of [node, ...methods]) {
        checkAnnotations(context, subjectOf(symbols, file, declaration));
        checkRequirements(context, declaration);
      }
    },
  }),
});

function checkAnnotations(context: Context, subject: Subject): void {
  const { node, owner, method, metadata } = subject;
  const isRead = reliesOnAnnotations(metadata);
  const annotations = [...(isRead ? metadata.inherited : []), ...annotationsToReplace(metadata)];
  if (annotations.length === 0) return;
  const tags = [...new Set(annotations.map(({ name }) => `@${name}`))].join(', ');
  const message = isRead
    ? `${method ?? owner} relies on annotations, which PHPUnit 12 ignores: ${tags}.`
    : `${method ?? owner} has annotations that PHPUnit no longer reads: ${tags}.`;
  const blocksUpgrade = isRead && !isOnPhpunit(context, context.file.path, [12, 0, 0]);
  context.report(node.name ?? node, message, { kind: 'annotations', subject, blocksUpgrade });
}

function checkRequirements({ file, report }: Context, { doc }: ClassDeclaration | Method): void {
  for (const line of doc ? findUnreadRequirements(file.textOf(doc), doc.start) : []) {
    const message = 'PHPUnit cannot parse this @requires, so it has no effect.';
    report(line, message, { kind: 'unreadRequirement' });
  }
}
