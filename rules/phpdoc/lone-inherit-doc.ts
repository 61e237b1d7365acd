import { defineRule } from '#analysis';
import type { Comment } from '#syntax';
import { eachDocblock } from './docblocks/visit.ts';

const ONLY_INHERIT_DOC = /^\/[\s*]+(?:\{@inheritdoc\}|@inheritdoc)\.?[\s*]+\/$/i;

export const loneInheritDoc = defineRule<Comment>({
  id: 'phpdoc/lone-inherit-doc',
  summary: 'A docblock holds only `{@inheritDoc}`.',
  explanation: `Analysers, editors and phpDocumentor inherit the parent's docblock without being
    told to. To show that a method overrides another, use \`#[\\Override]\`, which PHP checks.`,
  onByDefault: false,
  check: ({ file, report }) =>
    eachDocblock(file, ({ comment, isAttached }) => {
      if (isAttached && ONLY_INHERIT_DOC.test(file.textOf(comment)))
        report(comment, 'This docblock holds only {@inheritDoc}, which is implied.', comment);
    }),
});
