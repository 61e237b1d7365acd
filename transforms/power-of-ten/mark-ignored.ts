import { defineTransform, newLineLike, unsafe } from '#editing';
import { sameName, shortName } from '#syntax';
import type { CallTarget } from '#types';
import { uncheckedResult } from '../../rules/power-of-ten/unchecked-result.ts';

const VOID_CAST_SINCE = 805;

const MUST_USE_ATTRIBUTES = ['NoDiscard', 'MustUseResult'];

export const markIgnored = defineTransform(uncheckedResult, {
  explanation: `Marks the result as ignored: with \`(void)\` from PHP 8.5, and below that with an
    \`@ignoreReturnValue\` comment. It is always unsafe, since it only silences the finding.`,
  hazard: 'silenced-finding',
  fix({ statement, call }, { file, edit, phpVersion, typesOf }) {
    const mustBeUsed = typesOf(file).reachOf(call).targets.some(hasMustUseAttribute);
    const caution = mustBeUsed
      ? 'the function asks for its result to be used'
      : 'the result may be a failure that should be handled';
    const mark = (...pieces: string[]) => unsafe(caution, edit.insertBefore(statement, ...pieces));
    if (phpVersion >= VOID_CAST_SINCE) return mark('(void) ');
    // Below another comment, the mark goes on the statement's own line. A new line would separate
    // `@phpstan-ignore-next-line` from its code.
    const hasComment = file.commentsBefore(statement).some(({ start }) => file.startsLine(start));
    if (hasComment || !file.startsLine(statement.start)) return mark('/* @ignoreReturnValue */ ');
    // No docblock: PHP would attach that to the next closure, where `getDocComment()` sees it.
    return mark('/* @ignoreReturnValue */', newLineLike(file, statement.start));
  },
});

function hasMustUseAttribute(target: CallTarget): boolean {
  const { attributes = [] } = (target.kind === 'function' ? target : target.method)?.summary ?? {};
  return attributes.some(({ name }) =>
    MUST_USE_ATTRIBUTES.some((each) => sameName(shortName(name), each)),
  );
}
