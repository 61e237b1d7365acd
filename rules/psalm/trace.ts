import { defineRule } from '#analysis';
import { type Comment, containsRange, findTags, type PhpFile, type Statement } from '#syntax';
import { describeType } from '#types';

const VARIABLES = /^(?:\$[\w\x80-\xff]+[ \t,]*)+/;

export const trace = defineRule({
  id: 'psalm/trace',
  summary: '`@psalm-trace` asks for the type of a variable.',
  explanation: `Write \`@psalm-trace $total\` in a docblock to see the type that phplx infers for
    the variable after the next statement. The answer is reported as a finding, so that the tag is
    not committed by mistake. \`unknown\` means that phplx could not infer a type.`,
  knownAs: ['Trace', 'UndefinedTrace'],
  check: ({ file, types, report }) => ({
    program() {
      if (!file.text.includes('@psalm-trace')) return;
      for (const comment of file.comments) {
        for (const tag of findTags(file, comment, 'trace')) {
          const statement = tag.prefix === 'psalm' && statementAt(file, comment);
          if (!statement) continue;
          const names = VARIABLES.exec(tag.description)?.[0].match(/[^$ \t,]+/g) ?? [];
          for (const name of names)
            report(statement, `$${name}: ${describeType(types.variableAfter(statement, name))}`);
        }
      }
    },
  }),
});

/** The statement after a comment, or the one before it where the comment ends a block. */
function statementAt(file: PhpFile, comment: Comment): Statement | undefined {
  const block = file.nodes.findLast(
    (node) => 'statements' in node && (containsRange(node, comment) || node.kind === 'program'),
  );
  const statements = block && 'statements' in block ? block.statements : [];
  return statements.find(({ end }) => end > comment.start) ?? statements.at(-1);
}
