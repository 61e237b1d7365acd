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
import { isMisfit } from './lookup/incompatible-type.ts';

export const paramOut = defineRule({
  id: 'psalm/param-out',
  summary: 'A parameter does not have its `@param-out` type when the function ends.',
  explanation: `Looks at each \`return\` and at the end of the body, and reports a value that cannot be
    of that type. The tag is also wrong on a parameter that is not passed by reference.`,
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
    if (!outType || isVariadic || reachesUnknownCode(types, node, name)) continue;
    for (const exit of exitsOf(types, node)) {
      const actual = types.variableAfter(exit, name);
      if (!isMisfit(types.system, outType, actual)) continue;
      const promise = `${node.name.text}() promises ${describeType(outType)} in $${name}`;
      report(
        exit === node.body ? node.name : exit,
        `${promise}, but leaves ${describeType(actual)}.`,
      );
    }
  }
}

/** A callee that is not known may take the variable by reference. */
function reachesUnknownCode(types: FileTypes, holder: Node, name: string): boolean {
  return descendantsOf(holder).some((node) => {
    if (node.kind !== 'argument' || node.value.kind !== 'variable') return false;
    return node.value.name === name && parametersReceiving(types, node).length === 0;
  });
}

/** Nothing where a `finally` can still set the variable. */
function exitsOf(types: FileTypes, { body }: Method | FunctionDeclaration): Statement[] {
  if (!body) return [];
  const nodes = descendantsOf(body, (node) => !isFunctionLike(node));
  if (nodes.some((node) => node.kind === 'try' && node.finally)) return [];
  const returns = nodes.filter((node): node is Statement => node.kind === 'return');
  return runsToItsEnd(types, body) ? [...returns, body] : returns;
}

/** Only where that is plain from the last statement. */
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
