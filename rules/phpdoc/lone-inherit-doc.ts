import { defineRule } from '#analysis';
import type { Comment } from '#syntax';
import { eachDocblock } from './docblocks/sites.ts';

const ONLY_INHERIT_DOC = /^\/[\s*]+(?:\{@inheritdoc\}|@inheritdoc)\.?[\s*]+\/$/i;

export const loneInheritDoc = defineRule<Comment>({
  id: 'phpdoc/lone-inherit-doc',
  summary: 'A docblock holds only `{@inheritDoc}`.',
  explanation: `Analysers, editors and phpDocumentor inherit a docblock without being told to. On a method,
    \`#[\\Override]\` says the same, and PHP checks it.`,
  onByDefault: false,
  check: ({ file, report }) =>
    eachDocblock(file, ({ comment, isAttached }) => {
      if (isAttached && ONLY_INHERIT_DOC.test(file.textOf(comment)))
        report(comment, 'This docblock holds only {@inheritDoc}, which is implied.', comment);
    }),
});
