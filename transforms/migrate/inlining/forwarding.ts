/** Reads what a deprecated function or method forwards to, and binds a call's arguments to its parameters. */

import type { PatternMatch } from '#rewrite';
import { restNameOf } from '#rewrite';
import type {
  Argument,
  Expression,
  FunctionDeclaration,
  Method,
  NodeKind,
  Parameter,
  Variable,
} from '#syntax';
import { calledName, descendantsOf, isThis, keywordValue } from '#syntax';
import type { AnyCall } from '#types';
import { parameterFor } from '#types';
import { statementsBesideDeprecation } from '../../../rules/migrate/deprecations/deprecation-notices.ts';

type Callee = FunctionDeclaration | Method;

/** What may stand in a forwarding expression. A closure or an assignment would bring variables of its own. */
const MOVABLE: NodeKind[] = [
  'call',
  'methodCall',
  'staticCall',
  'new',
  'argumentList',
  'argument',
  'name',
  'identifier',
  'variable',
  'propertyFetch',
  'staticPropertyFetch',
  'classConstantFetch',
  'constantFetch',
  'indexFetch',
  'array',
  'arrayItem',
  'string',
  'int',
  'float',
  'unary',
  'binary',
  'cast',
  'ternary',
  'instanceof',
];
/** Their result depends on the function that calls them. */
const LOOKS_AT_CALLER =
  /^(?:func_\w+|compact|extract|get_defined_vars|get_called_class|get_object_vars|get_class_methods|get_class|debug_backtrace|forward_static_call\w*)$/;

/** The one expression that the body evaluates, or why there is none. */
export function forwardedExpressionOf(callee: Callee, isResultUsed: boolean): Expression | string {
  if (!callee.body) return 'it has no body to inline';
  const [first, second, third] = statementsBesideDeprecation(callee.body.statements);
  const endsPlainly =
    !second || (second.kind === 'return' && !third && (!second.value || isThis(second.value)));
  const expression =
    first?.kind === 'return' && !second
      ? first.value
      : first?.kind === 'expressionStatement' && endsPlainly
        ? first.expression
        : null;
  if (!expression || callee.returnsReference || !isMovable(expression, callee.parameters))
    return 'it does more than forward to a successor';
  return first?.kind !== 'return' && isResultUsed
    ? 'its result is used here, and is not that of its successor'
    : expression;
}

export function isMovable(expression: Expression, parameters: readonly Parameter[]): boolean {
  const nodes = descendantsOf(expression);
  const isKnown = (node: Variable) => {
    const parameter = parameters.find(({ name }) => name.text === node.name);
    return (
      isThis(node) ||
      (parameter !== undefined && (!parameter.isVariadic || restNameOf(node.parent) !== undefined))
    );
  };
  const namesSuccessor = nodes.some(
    (node) =>
      node.kind !== 'variable' &&
      keywordValue((node.kind === 'name' ? node.parent : node) as Expression) === undefined &&
      (node.kind === 'name' || node.kind === 'identifier'),
  );
  return (
    namesSuccessor &&
    nodes.every(
      (node) =>
        MOVABLE.includes(node.kind) &&
        (node.kind !== 'variable' || isKnown(node)) &&
        (node.kind !== 'call' || !LOOKS_AT_CALLER.test(calledName(node) ?? '')),
    )
  );
}

/** A match in which each parameter, and `$this`, is a variable. Or why the arguments do not fit. */
export function bindArguments(
  call: AnyCall,
  parameters: readonly Pick<Parameter, 'isVariadic' | 'default'>[],
  names: readonly string[],
): PatternMatch | string {
  if (call.arguments.isFirstClassCallable) return 'it is taken as a closure here';
  const match: PatternMatch = { nodes: [call], bindings: new Map(), occurrences: new Map() };
  const bind = (name: string, node: Expression) => {
    match.bindings.set(name, { kind: 'operand', node });
    match.occurrences.set(node, name);
  };
  if (call.kind === 'methodCall') bind('this', call.object);
  if (call.kind === 'methodCall' && call.isNullsafe) match.nullsafeAfter = 'this';
  const declared = parameters.map(({ isVariadic }, index) => ({
    name: names[index] as string,
    isVariadic,
  }));
  const rest: Argument[] = [];
  for (const [position, argument] of call.arguments.items.entries()) {
    const parameter = parameterFor(declared, argument, position);
    if (!parameter)
      return argument.isSpread
        ? 'its arguments are unpacked'
        : 'it is given an argument that it does not take';
    if (parameter.isVariadic) {
      rest.push(argument);
      match.occurrences.set(argument.value, parameter.name);
    } else bind(parameter.name, argument.value);
  }
  for (const [index, { isVariadic, default: fallback }] of parameters.entries()) {
    const name = names[index] as string;
    if (isVariadic)
      match.bindings.set(name, {
        kind: 'rest',
        items: rest,
        positions: rest.map((item, at) => (item.name ? undefined : at)),
      });
    else if (match.bindings.has(name)) continue;
    else if (!fallback) return `it is given no $${name}`;
    else if (descendantsOf(fallback).some(({ kind }) => kind === 'magicConstant' || kind === 'new'))
      return `the default of $${name} cannot be written here`;
    else match.bindings.set(name, { kind: 'own', node: fallback });
  }
  return match;
}
