import { defineRule, type RuleContext } from '#analysis';
import type { Expression, ExpressionStatement, PhpFile } from '#syntax';
import { type CallNode, type FileTypes, membersOf } from '#types';
import { names } from './options/kinds.ts';
import { callsOneOf } from './options/name-lists.ts';

const MARK = /@(?:ignoreReturnValue|void|return-value-ignored)(?![\w-])/;
/** Rule 5 asks for assertions, and one that fails throws. */
const ASSERT = ['assert'];
const NO_RESULT = ['void', 'null', 'mixed', 'unknown'];

interface UncheckedResult {
  statement: ExpressionStatement;
  call: CallNode;
}

export const uncheckedResult = defineRule({
  id: 'power-of-ten/unchecked-result',
  summary: 'The result of a call is neither used nor marked as ignored.',
  explanation: `Rule 7. A result that nobody reads may be a failure that nobody sees. To ignore one on
    purpose, cast it to \`(void)\`, or put \`@ignoreReturnValue\`, \`@void\` or
    \`@return-value-ignored\` in a comment before the statement. A result that is \`mixed\` or of
    unknown type is not reported.`,
  options: {
    ignoreReturnValueForFunctions: names('The functions whose results may be dropped.', [
      'printf',
      'fprintf',
      'vprintf',
      'error_log',
      'trigger_error',
      'fwrite',
      'file_put_contents',
      'fputcsv',
      'header',
    ]),
  },
  check: ({ file, symbols, types, options, report }: Context) => ({
    expressionStatement(statement) {
      const call = callIn(statement.expression);
      if (!call || isMarked(file, statement)) return;
      const ignored = [ASSERT, options.ignoreReturnValueForFunctions];
      if (call.kind === 'call' && ignored.some((list) => callsOneOf(symbols, call, list))) return;
      if (membersOf(types.of(call)).every(({ kind }) => NO_RESULT.includes(kind))) return;
      report(statement, `The result of ${nameOfCall(call, types)} is not used.`, {
        statement,
        call,
      });
    },
  }),
});

type Context = RuleContext<UncheckedResult, { ignoreReturnValueForFunctions: string[] }>;

function callIn(node: Expression): CallNode | undefined {
  if (node.kind === 'unary' && node.operator === '@') return callIn(node.operand);
  const isCall = node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall';
  return isCall && !node.arguments.isFirstClassCallable ? node : undefined;
}

/** A comment at the end of the line before is about that line. */
function isMarked(file: PhpFile, statement: ExpressionStatement): boolean {
  return file
    .commentsBefore(statement)
    .filter(({ start, end }) => file.startsLine(start) || !file.endsLine(end))
    .some((comment) => MARK.test(file.textOf(comment)));
}

function nameOfCall(call: CallNode, types: FileTypes): string {
  const [target] = types.reachOf(call).targets;
  if (!target) return 'this call';
  return target.kind === 'function' ? `${target.name}()` : `${target.receiver}::${target.name}()`;
}
