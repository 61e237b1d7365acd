/** Finds where a local variable gets its values, looking through the closures that capture it. */

import type { Expression, Node, Parameter, Variable } from './nodes.ts';
import { enclosing, enclosingFunction, isFunctionLike } from './queries.ts';
import { occurrencesOfVariable } from './variables.ts';

/** Every read and write of this variable, including those in closures that capture it. */
export function mentionsOfVariable(variable: Variable): Variable[] {
  return occurrencesOfVariable(declaringScopeOf(variable), variable.name);
}

/** The parameter that declares this variable, if it is one. */
export function parameterOfVariable(variable: Variable): Parameter | undefined {
  const scope = declaringScopeOf(variable);
  return isFunctionLike(scope)
    ? scope.parameters.find(({ name }) => name.text === variable.name)
    : undefined;
}

/**
 * The right side of `target = …`. Undefined for `+=`, for `=&`, and if `target` is not assigned
 * here.
 */
export function valueAssignedTo(target: Node): Expression | undefined {
  const { parent } = target;
  const isAssigned =
    parent?.kind === 'assignment' && parent.operator === '=' && parent.target === target;
  return isAssigned ? parent.value : undefined;
}

/**
 * The function or file that owns the variable. For a captured variable, that is outside the
 * closure.
 */
function declaringScopeOf(variable: Variable): Node {
  let scope = enclosingFunction(variable);
  while (scope && captures(scope, variable.name)) scope = enclosingFunction(scope);
  return scope ?? enclosing(variable, 'program') ?? variable;
}

function captures(node: Node, name: string): boolean {
  if (node.kind === 'closure') return node.uses.some(({ variable }) => variable.name === name);
  return node.kind === 'arrowFunction' && node.parameters.every((each) => each.name.text !== name);
}
