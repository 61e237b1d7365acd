/**
 * Where an object comes from: `$this`, a parameter or a static property. A change to such an object
 * is visible to the caller. A change to an object that the function created is not.
 */

import {
  descendantsOf,
  type Expression,
  enclosing,
  enclosingFunction,
  isThis,
  isWritten,
  type Node,
  type Parameter,
  type Variable,
} from '#syntax';

/**
 * `isNested` is false for `$this` or `$order` itself, and true for `$this->log` or
 * `$order->lines[0]`.
 */
export type ObjectOrigin =
  | { kind: 'this'; isNested: boolean }
  | { kind: 'parameter'; isNested: boolean; parameter: Parameter }
  | { kind: 'static' };

const MAX_ASSIGNMENT_DEPTH = 8;

/** Undefined for an object that this function may have created, by `new`, `clone` or a call. */
export function objectOriginOf(expression: Expression, depth = 0): ObjectOrigin | undefined {
  switch (expression.kind) {
    case 'variable':
      if (isThis(expression)) return { kind: 'this', isNested: false };
      return depth < MAX_ASSIGNMENT_DEPTH ? originOfVariable(expression, depth + 1) : undefined;
    case 'propertyFetch':
      return heldBy(objectOriginOf(expression.object, depth));
    case 'indexFetch':
      return heldBy(objectOriginOf(expression.target, depth));
    case 'staticPropertyFetch':
      return { kind: 'static' };
    default:
      return undefined;
  }
}

/** The origin of an object that is stored inside an object of this origin. */
export function heldBy(origin: ObjectOrigin | undefined): ObjectOrigin | undefined {
  return origin && origin.kind !== 'static' ? { ...origin, isNested: true } : origin;
}

/** Known only for a parameter that is never reassigned, and for a variable that is set once. */
function originOfVariable(variable: Variable, depth: number): ObjectOrigin | undefined {
  const enclosingScope = enclosingFunction(variable);
  if (!enclosingScope) return undefined;
  const [write, another] = writesTo(variable.name, enclosingScope);
  const parameter = enclosingScope.parameters.find(({ name }) => name.text === variable.name);
  if (parameter) return write ? undefined : { kind: 'parameter', isNested: false, parameter };
  const writingNode = another ? undefined : write?.parent;
  if (writingNode?.kind === 'foreach') return heldBy(objectOriginOf(writingNode.subject, depth));
  const value = onlyValueOf(variable);
  return value && objectOriginOf(value, depth);
}

/** The value of a local variable that is assigned exactly once. */
export function onlyValueOf(variable: Variable): Expression | undefined {
  const enclosingScope = enclosingFunction(variable);
  if (enclosingScope?.parameters.some(({ name }) => name.text === variable.name)) return undefined;
  const [write, another] = writesTo(
    variable.name,
    enclosingScope ?? (enclosing(variable, 'program') as Node),
  );
  const writingNode = another ? undefined : write?.parent;
  return writingNode?.kind === 'assignment' && writingNode.operator === '='
    ? writingNode.value
    : undefined;
}

const writesByFunction = new WeakMap<Node, Variable[]>();

function writesTo(name: string, enclosingScope: Node): Variable[] {
  const writes =
    writesByFunction.get(enclosingScope) ??
    descendantsOf(enclosingScope).filter(
      (node): node is Variable => node.kind === 'variable' && isWritten(node),
    );
  writesByFunction.set(enclosingScope, writes);
  return writes.filter((write) => write.name === name);
}
