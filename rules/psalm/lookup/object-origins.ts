/** Whose object an expression is. It decides whether a change to it can be seen from outside. */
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

/** `isInner` means an object that the named one holds, as `$this->log` is. */
export type ObjectOrigin =
  | { kind: 'this'; isInner: boolean }
  | { kind: 'parameter'; isInner: boolean; parameter: Parameter }
  | { kind: 'static' };

const MAX_ALIASES = 8;

/** Nothing for an object that may have been made in this function, by `new`, `clone` or a call. */
export function originOf(expression: Expression, aliases = 0): ObjectOrigin | undefined {
  switch (expression.kind) {
    case 'variable':
      if (isThis(expression)) return { kind: 'this', isInner: false };
      return aliases < MAX_ALIASES ? originOfVariable(expression, aliases + 1) : undefined;
    case 'propertyFetch':
      return inside(originOf(expression.object, aliases));
    case 'indexFetch':
      return inside(originOf(expression.target, aliases));
    case 'staticPropertyFetch':
      return { kind: 'static' };
    default:
      return undefined;
  }
}

export function inside(origin: ObjectOrigin | undefined): ObjectOrigin | undefined {
  return origin && origin.kind !== 'static' ? { ...origin, isInner: true } : origin;
}

/** A parameter that is never set again, or a variable that is set once. */
function originOfVariable(variable: Variable, aliases: number): ObjectOrigin | undefined {
  const holder = enclosingFunction(variable);
  if (!holder) return undefined;
  const [write, another] = writesTo(variable.name, holder);
  const parameter = holder.parameters.find(({ name }) => name.text === variable.name);
  if (parameter) return write ? undefined : { kind: 'parameter', isInner: false, parameter };
  const setter = another ? undefined : write?.parent;
  if (setter?.kind === 'foreach') return inside(originOf(setter.subject, aliases));
  const value = soleValueOf(variable);
  return value && originOf(value, aliases);
}

/** The value of a variable that is assigned once, and is no parameter. */
export function soleValueOf(variable: Variable): Expression | undefined {
  const holder = enclosingFunction(variable);
  if (holder?.parameters.some(({ name }) => name.text === variable.name)) return undefined;
  const [write, another] = writesTo(
    variable.name,
    holder ?? (enclosing(variable, 'program') as Node),
  );
  const setter = another ? undefined : write?.parent;
  return setter?.kind === 'assignment' && setter.operator === '=' ? setter.value : undefined;
}

const writesByFunction = new WeakMap<Node, Variable[]>();

function writesTo(name: string, holder: Node): Variable[] {
  const writes =
    writesByFunction.get(holder) ??
    descendantsOf(holder).filter(
      (node): node is Variable => node.kind === 'variable' && isWritten(node),
    );
  writesByFunction.set(holder, writes);
  return writes.filter((write) => write.name === name);
}
