import { defineTransform, graded, newLineLike } from '#editing';
import { type Node, type PhpFile, sameName, shortName } from '#syntax';
import type { CallTarget } from '#types';
import { uncheckedResult } from '../../rules/power-of-ten/unchecked-result.ts';

const VOID_CAST_SINCE = 805;
const TAKES_DOCBLOCK = ['closure', 'arrowFunction', 'function', 'class'] as const;
const MUST_USE_ATTRIBUTES = ['NoDiscard', 'MustUseResult'];

export const markIgnored = defineTransform(uncheckedResult, {
  explanation: `Marks the result as ignored: with \`(void)\` from PHP 8.5, and below that with an
    \`@ignoreReturnValue\` comment. It is unsafe where the function has \`#[NoDiscard]\` or
    \`#[MustUseResult]\`.`,
  fix({ statement, call }, { file, edit, phpVersion, typesOf }) {
    const mustBeUsed = typesOf(file).reachOf(call).targets.some(hasMustUseAttribute);
    const mark = (...pieces: string[]) =>
      graded(
        mustBeUsed ? 'the function asks for its result to be used' : undefined,
        edit.insertBefore(statement, ...pieces),
      );
    if (phpVersion >= VOID_CAST_SINCE) return mark('(void) ');
    // Below another comment, the mark goes on the statement's own line. A new line would separate
    // `@phpstan-ignore-next-line` from its code, and a second docblock would hide the first.
    const hasComment = file.commentsBefore(statement).some(({ start }) => file.startsLine(start));
    if (hasComment || !file.startsLine(statement.start)) return mark('/* @ignoreReturnValue */ ');
    const opening = precedesDeclaration(file, statement) ? '/*' : '/**';
    return mark(`${opening} @ignoreReturnValue */`, newLineLike(file, statement.start));
  },
});

/**
 * Whether a closure, function or class follows in the same block. PHP remembers a docblock until
 * the next `}`, and would attach the mark to that declaration, where `getDocComment()` sees it.
 */
function precedesDeclaration(file: PhpFile, { start, parent }: Node): boolean {
  const end = parent?.kind === 'block' ? parent.end : file.text.length;
  return TAKES_DOCBLOCK.some((kind) =>
    file.nodesOf(kind).some((node) => start <= node.start && node.start < end),
  );
}

function hasMustUseAttribute(target: CallTarget): boolean {
  const { attributes = [] } = (target.kind === 'function' ? target : target.method)?.summary ?? {};
  return attributes.some(({ name }) =>
    MUST_USE_ATTRIBUTES.some((each) => sameName(shortName(name), each)),
  );
}
