import { defineRule, looksLikeTestPath, type RuleContext } from '#analysis';
import type { ClassInfo } from '#symbols';
import type { Expression, ExpressionStatement, Node, PhpFile } from '#syntax';
import { calledName } from '#syntax';
import { type CallNode, type FileTypes, membersOf, objectsIn, receiversIn } from '#types';
import { nameListOption } from './options/kinds.ts';
import { callsOneOf } from './options/name-lists.ts';

const IGNORE_TAG = /@(?:ignoreReturnValue|void|return-value-ignored)(?![\w-])/;
/** `assert()` is always exempt: rule 5 asks for assertions, and one that fails throws. */
const ASSERT = ['assert'];
const PEST_FUNCTION =
  /^(?:test|it|expect|describe|arch|todo|uses|pest|covers|mutates|dataset|(?:before|after)(?:each|all))$/;

const UNREPORTED_TYPES = ['void', 'null', 'mixed', 'unknown'];

interface UncheckedResult {
  statement: ExpressionStatement;
  call: CallNode;
}

export const uncheckedResult = defineRule({
  id: 'power-of-ten/unchecked-result',
  summary: 'The result of a call is neither used nor marked as ignored.',
  explanation: `Rule 7. A result that nobody reads may be a failure that nobody sees. To ignore one on
    purpose, cast it to \`(void)\`, or put \`@ignoreReturnValue\`, \`@void\` or
    \`@return-value-ignored\` in a comment before the statement. A result that is \`mixed\` or of unknown type is not reported, nor is that of a fluent call,
    which returns its own object, or of Pest's \`test()\` and \`expect()\`.`,
  options: {
    ignoreReturnValueForFunctions: nameListOption('The functions whose results may be dropped.', [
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
      if (!call || isMarkedAsIgnored(file, statement)) return;
      const ignored = [ASSERT, options.ignoreReturnValueForFunctions];
      if (call.kind === 'call' && ignored.some((list) => callsOneOf(symbols, call, list))) return;
      if (membersOf(types.of(call)).every(({ kind }) => UNREPORTED_TYPES.includes(kind))) return;
      if (isFluent(types, call) || isPestCall(file, call)) return;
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

/** A comment at the end of the previous line does not count, since it is about that line. */
function isMarkedAsIgnored(file: PhpFile, statement: ExpressionStatement): boolean {
  return file
    .commentsBefore(statement)
    .filter(({ start, end }) => file.startsLine(start) || !file.endsLine(end))
    .some((comment) => IGNORE_TAG.test(file.textOf(comment)));
}

function nameOfCall(call: CallNode, types: FileTypes): string {
  const [target] = types.reachOf(call).targets;
  if (!target) return 'this call';
  return target.kind === 'function' ? `${target.name}()` : `${target.receiver}::${target.name}()`;
}

/** `$query->where(…);` returns `$this` so that calls can be chained. An immutable `with…()` returns a copy. */
function isFluent(types: FileTypes, call: CallNode): boolean {
  if (call.kind !== 'methodCall' || /^with/.test(calledName(call) ?? '')) return false;
  const receivers = receiversIn(types.of(call.object)).flatMap((type) =>
    objectsIn(types.system, type),
  );
  const results = receiversIn(types.of(call)).flatMap((type) => objectsIn(types.system, type));
  const isOwn = ({ info }: { info: ClassInfo }) =>
    receivers.some((each) => each.info.isSubtypeOf(info.name) === 'yes');
  const isImmutable = receivers.some(({ info }) => info.isSubtypeOf('DateTimeImmutable') === 'yes');
  return results.length > 0 && results.every(isOwn) && !isImmutable;
}

/** A chain that starts with one of Pest's functions does its work when its object is destroyed. */
function isPestCall(file: PhpFile, call: CallNode): boolean {
  let start: Node = call;
  while (start.kind === 'methodCall' || start.kind === 'propertyFetch') start = start.object;
  return (
    start.kind === 'call' &&
    PEST_FUNCTION.test(calledName(start) ?? '') &&
    looksLikeTestPath(file.path)
  );
}
