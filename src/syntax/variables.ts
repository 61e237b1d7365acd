/** Finds where a variable is used and written, by the syntax alone. */
import { foldCase } from './bytes.ts';
import { descendantsOf } from './children.ts';
import type { Node, Variable } from './nodes.ts';
import { enclosing, enclosingFunction, isFunctionLike } from './queries.ts';

const READ_ALL_VARIABLES = ['get_defined_vars', 'func_get_args', 'func_get_arg'];

/** The function, or the program, that a variable is local to. */
export function scopeOfVariable(variable: Variable): Node {
  return enclosingFunction(variable) ?? (enclosing(variable, 'program') as Node);
}

/**
 * Every node in which a function's variable is visible. That includes arrow functions, and closures
 * that `use` it.
 */
function nodesThatSee(owner: Node, name: string): Node[] {
  return descendantsOf(owner, (node) => {
    if (!isFunctionLike(node)) return true;
    if (node.kind === 'closure') return node.uses.some(({ variable }) => variable.name === name);
    return (
      node.kind === 'arrowFunction' &&
      !node.parameters.some((parameter) => parameter.name.text === name)
    );
  });
}

/**
 * Every occurrence of `$name` in a function, reads and writes alike, in the order of the source.
 */
export function occurrencesOfVariable(owner: Node, name: string): Variable[] {
  return nodesThatSee(owner, name).filter(
    (node): node is Variable => node.kind === 'variable' && node.name === name,
  );
}

/**
 * The first node through which other code can reach `$name` without naming it: `compact()`,
 * `get_defined_vars()`, `$$other`, `include`, `eval`, `global $name` or a by-reference binding.
 */
export function findIndirectAccess(owner: Node, name: string): Node | undefined {
  return nodesThatSee(owner, name).find((node) => {
    if (node.kind === 'variable') return node.name === name && isBoundToOuterVariable(node, owner);
    if (node.kind === 'parameter') return node.isReference && node.name.text === name;
    if (node.kind !== 'call' || node.callee.kind !== 'name')
      return ['include', 'eval', 'dynamicVariable'].includes(node.kind);
    const callee = foldCase(node.callee.fallback ?? node.callee.resolved);
    const mayNameIt = node.arguments.items.some(
      ({ value }) => value.kind !== 'string' || value.value === name,
    );
    return READ_ALL_VARIABLES.includes(callee) || (callee === 'compact' && mayNameIt);
  });
}

function isBoundToOuterVariable(variable: Variable, owner: Node): boolean {
  const { parent } = variable;
  switch (parent?.kind) {
    case 'closureUse':
      return parent.isReference && parent.parent === owner;
    case 'foreach':
      return parent.isReference && parent.value === variable;
    default:
      return parent?.kind === 'global';
  }
}

/**
 * Whether the syntax shows that an expression is written to or bound by reference, as `$a` is in
 * `$a = 1`, `$a[] = 1`, `$b = &$a` and `unset($a)`. It cannot see a by-reference argument.
 */
export function isWritten(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'assignment':
      return parent.target === node || parent.operator === '=&';
    case 'indexFetch':
      return parent.target === node && isWritten(parent);
    case 'arrayItem':
      return parent.value === node && (parent.isReference || isWritten(parent.parent as Node));
    case 'foreach':
      return parent.subject !== node || parent.isReference;
    case 'staticVariable':
      return parent.variable === node;
    case 'update':
    case 'unset':
    case 'global':
    case 'catch':
      return true;
    default:
      return false;
  }
}
