import { defineRule, type RuleContext } from '#analysis';
import {
  descendantsOf,
  type FunctionDeclaration,
  findTags,
  isFunctionLike,
  type Method,
  type Node,
  type Statement,
} from '#syntax';
import {
  describeType,
  type FileTypes,
  parametersReceiving,
  type Signature,
  signatureOfFunction,
  signatureOfMethod,
  writtenTagName,
} from '#types';
import { isIncompatibleType } from './lookup/incompatible-type.ts';

export const paramOut = defineRule({
  id: 'psalm/param-out',
  summary: 'A parameter does not have its `@param-out` type when the function ends.',
  explanation: `\`@param-out int $count\` gives the type of a by-reference parameter after the
    call. The rule checks each \`return\` and the end of the body, and reports a value that cannot
    be of that type. It also reports the tag on a parameter that is not passed by reference.`,
  knownAs: ['ReferenceConstraintViolation', 'paramOut.type', 'parameter.notByRef'],
  check(context) {
    const { file, symbols, types } = context;
    if (!file.text.includes('param-out')) return {};
    return {
      method: (node) =>
        check(context, node, signatureOfMethod(types.system, symbols.methodOf(node, file))),
      function(node) {
        const found = symbols.findFunction(node.fullName);
        if (found) check(context, node, signatureOfFunction(types.system, found.summary));
      },
    };
  },
});

function check(
  { file, types, report }: RuleContext<void, unknown>,
  node: Method | FunctionDeclaration,
  { parameters }: Signature,
): void {
  for (const tag of findTags(file, node.doc, 'param-out')) {
    const name = tag.value?.kind === 'variable' ? tag.value.variable?.name : undefined;
    if (parameters.some((parameter) => parameter.name === name && !parameter.isReference))
      report(tag, `${writtenTagName(tag)} is on $${name}, which is not passed by reference.`);
  }
  for (const { name, outType, isVariadic } of parameters) {
    if (!outType || isVariadic || isPassedToUnknownCode(types, node, name)) continue;
    for (const exit of exitsOf(types, node)) {
      const actual = types.variableAfter(exit, name);
      if (!isIncompatibleType(types.system, outType, actual)) continue;
      const expectation = `${node.name.text}() promises ${describeType(outType)} in $${name}`;
      report(
        exit === node.body ? node.name : exit,
        `${expectation}, but leaves ${describeType(actual)}.`,
      );
    }
  }
}

/**
 * An unknown function may take the variable by reference and set it, so its type is then unknown.
 */
function isPassedToUnknownCode(types: FileTypes, functionNode: Node, name: string): boolean {
  return descendantsOf(functionNode).some((node) => {
    if (node.kind !== 'argument' || node.value.kind !== 'variable') return false;
    return node.value.name === name && parametersReceiving(types, node).length === 0;
  });
}

/**
 * Each `return`, and the body if execution can reach its end. Empty if a `finally` could still set
 * the variable.
 */
function exitsOf(types: FileTypes, { body }: Method | FunctionDeclaration): Statement[] {
  if (!body) return [];
  const nodes = descendantsOf(body, (node) => !isFunctionLike(node));
  if (nodes.some((node) => node.kind === 'try' && node.finally)) return [];
  const returns = nodes.filter((node): node is Statement => node.kind === 'return');
  return runsToItsEnd(types, body) ? [...returns, body] : returns;
}

/**
 * Whether execution can run past this statement. In doubt the answer is no, which gives no finding.
 */
function runsToItsEnd(types: FileTypes, statement: Statement | null | undefined): boolean {
  if (!statement) return true;
  switch (statement.kind) {
    case 'block':
      return runsToItsEnd(types, statement.statements.at(-1));
    case 'if':
      return runsToItsEnd(types, statement.body) || runsToItsEnd(types, statement.alternate);
    case 'try':
      return runsToItsEnd(types, statement.body);
    case 'expressionStatement':
      return types.of(statement.expression).kind !== 'never';
    default:
      return ['foreach', 'echo', 'unset', 'emptyStatement'].includes(statement.kind);
  }
}
