import { defineTransform, graded, newLineLike } from '#editing';
import { type Node, type PhpFile, sameName, shortName } from '#syntax';
import type { CallTarget } from '#types';
import { uncheckedResult } from '../../rules/power-of-ten/unchecked-result.ts';

const VOID_CAST_SINCE = 805;
const DOCUMENTED = ['closure', 'arrowFunction', 'function', 'class'] as const;
const DEMANDS = ['NoDiscard', 'MustUseResult'];

export const markIgnored = defineTransform(uncheckedResult, {
  explanation: `Marks the result as ignored: with \`(void)\` from PHP 8.5, and below that with an
    \`@ignoreReturnValue\` comment. It is unsafe where the function has \`#[NoDiscard]\` or
    \`#[MustUseResult]\`.`,
  fix({ statement, call }, { file, edit, phpVersion, typesOf }) {
    const isDemanded = typesOf(file).reachOf(call).targets.some(demandsUse);
    const mark = (...pieces: string[]) =>
      graded(
        isDemanded ? 'the function asks for its result to be used' : undefined,
        edit.insertBefore(statement, ...pieces),
      );
    if (phpVersion >= VOID_CAST_SINCE) return mark('(void) ');
    // A comment above may speak of "the next line", and a second docblock would hide the first.
    const hasComment = file.commentsBefore(statement).some(({ start }) => file.startsLine(start));
    if (hasComment || !file.startsLine(statement.start)) return mark('/* @ignoreReturnValue */ ');
    const opening = precedesDeclaration(file, statement) ? '/*' : '/**';
    return mark(`${opening} @ignoreReturnValue */`, newLineLike(file, statement.start));
  },
});

/** PHP keeps a docblock until the next `}`, and gives it to whatever is declared before that. */
function precedesDeclaration(file: PhpFile, { start, parent }: Node): boolean {
  const end = parent?.kind === 'block' ? parent.end : file.text.length;
  return DOCUMENTED.some((kind) =>
    file.nodesOf(kind).some((node) => start <= node.start && node.start < end),
  );
}

function demandsUse(target: CallTarget): boolean {
  const { attributes = [] } = (target.kind === 'function' ? target : target.method)?.summary ?? {};
  return attributes.some(({ name }) => DEMANDS.some((each) => sameName(shortName(name), each)));
}
