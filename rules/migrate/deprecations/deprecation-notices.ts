/** Tells the statements that only announce a deprecation from those that do the work. */

import type { Node, Statement } from '#syntax';
import { calledName, descendantsOf, isCallOf } from '#syntax';

/** The functions of Symfony, WordPress, CakePHP and MediaWiki, in lower case. */
const NOTICE_FUNCTION = /^(?:trigger_deprecation|_deprecated_\w+|deprecationwarning|wfdeprecated)$/;

export function statementsBesideDeprecation(statements: readonly Statement[]): Statement[] {
  return statements.filter((statement) => !isDeprecationNotice(statement));
}

/** `trigger_deprecation(…);`, `Deprecation::trigger(…);` or `@trigger_error(…, E_USER_DEPRECATED);` */
export function isDeprecationNotice(statement: Statement): boolean {
  if (statement.kind === 'block') return statement.statements.every(isDeprecationNotice);
  if (statement.kind === 'if')
    return (
      !statement.alternate &&
      isDeprecationNotice(statement.body) &&
      descendantsOf(statement.condition).every(onlyLooks)
    );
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

/** What the condition around a notice may hold, as in `if (func_num_args() < 2 || $quiet)`. */
function onlyLooks(node: Node): boolean {
  if (node.kind === 'call')
    return /^func_(?:num_args|get_arg)$|^function_exists$/.test(calledName(node) ?? '');
  return ![
    'methodCall',
    'staticCall',
    'new',
    'assignment',
    'update',
    'throw',
    'exit',
    'include',
  ].includes(node.kind);
}
