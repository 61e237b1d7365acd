/** Tells the statements that only announce a deprecation from those that do the work. */

import type { Statement } from '#syntax';
import { calledName, isCallOf } from '#syntax';

/** The functions of Symfony, WordPress, CakePHP and MediaWiki, in lower case. */
const NOTICE_FUNCTION = /^(?:trigger_deprecation|_deprecated_\w+|deprecationwarning|wfdeprecated)$/;

export function statementsBesideDeprecation(statements: readonly Statement[]): Statement[] {
  return statements.filter((statement) => !isDeprecationNotice(statement));
}

/** `trigger_deprecation(…);`, `Deprecation::trigger(…);` or `@trigger_error(…, E_USER_DEPRECATED);` */
function isDeprecationNotice(statement: Statement): boolean {
  if (statement.kind !== 'expressionStatement') return false;
  const { expression } = statement;
  const call =
    expression.kind === 'unary' && expression.operator === '@' ? expression.operand : expression;
  if (call.kind === 'staticCall')
    return (
      call.class.kind === 'name' &&
      /(?:^|\\)Deprecat\w*$/.test(call.class.resolved) &&
      /^trigger/.test(calledName(call) ?? '')
    );
  if (call.kind !== 'call') return false;
  if (!isCallOf(call, 'trigger_error')) return NOTICE_FUNCTION.test(calledName(call) ?? '');
  const level = call.arguments.items[1]?.value;
  return level?.kind === 'constantFetch' && level.name.text.endsWith('E_USER_DEPRECATED');
}
