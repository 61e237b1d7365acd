import type { Expression, Node, Parameter, Variable } from './nodes.ts';
import { enclosing, enclosingFunction, isFunctionLike } from './queries.ts';
import { occurrencesOfVariable } from './variables.ts';

/** Every mention of a variable, those in the closures that capture it included. */
export function mentionsOfVariable(variable: Variable): Variable[] {
  return occurrencesOfVariable(scopeOf(variable), variable.name);
}

export function parameterOfVariable(variable: Variable): Parameter | undefined {
  const scope = scopeOf(variable);
  return isFunctionLike(scope)
    ? scope.parameters.find(({ name }) => name.text === variable.name)
    : undefined;
}

/** The value, if this mention is the target of a plain `=`. */
export function valueAssignedTo(target: Node): Expression | undefined {
  const { parent } = target;
  const isAssigned =
    parent?.kind === 'assignment' && parent.operator === '=' && parent.target === target;
  return isAssigned ? parent.value : undefined;
}

function scopeOf(variable: Variable): Node {
  let scope = enclosingFunction(variable);
  while (scope && captures(scope, variable.name)) scope = enclosingFunction(scope);
  return scope ?? enclosing(variable, 'program') ?? variable;
}

function captures(node: Node, name: string): boolean {
  if (node.kind === 'closure') return node.uses.some(({ variable }) => variable.name === name);
  return node.kind === 'arrowFunction' && node.parameters.every((each) => each.name.text !== name);
}
