/** Small questions about nodes. */

import { foldCase, sameName } from './bytes.ts';
import { isLink, parentOutsideChain, topOfChain } from './chains.ts';
import type {
  Attribute,
  Declaration,
  Expression,
  FunctionLike,
  Method,
  Modifier,
  Name,
  Node,
  NodeKind,
  NodeOf,
  TypeNode,
} from './nodes.ts';
import type { PhpFile } from './php-file.ts';

const FUNCTION_KINDS = ['function', 'method', 'closure', 'arrowFunction', 'hook'] as const;

/** The nearest ancestor of one of these kinds. */
export function enclosing<Kind extends NodeKind>(
  node: Node,
  ...kinds: Kind[]
): NodeOf<Kind> | undefined {
  const next = kinds.some(isLink) ? ({ parent }: Node) => parent : parentOutsideChain;
  for (let above = next(node); above; above = next(above)) {
    if ((kinds as string[]).includes(above.kind)) return above as NodeOf<Kind>;
  }
  return undefined;
}

/**
 * The class that `$this` and `self` mean at a node. The arguments of `new class($a) {…}` belong to
 * the code around that class.
 */
export function enclosingClass(node: Node): NodeOf<'class'> | undefined {
  for (let below = topOfChain(node); below.parent; below = topOfChain(below.parent)) {
    if (below.parent.kind === 'function') return undefined;
    if (below.parent.kind === 'class' && below.kind !== 'argumentList') return below.parent;
  }
  return undefined;
}

export function enclosingFunction(node: Node): FunctionLike | undefined {
  let above = parentOutsideChain(node);
  while (above && !isFunctionLike(above)) above = parentOutsideChain(above);
  return above;
}

export function isFunctionLike(node: Node): node is FunctionLike {
  const { kind } = node;
  return (
    kind === 'method' ||
    kind === 'closure' ||
    kind === 'arrowFunction' ||
    kind === 'function' ||
    kind === 'hook'
  );
}

export function attributesOf(declaration: Declaration): Attribute[] {
  return declaration.attributeGroups.flatMap((group) => group.attributes);
}

export function findAttribute(declaration: Declaration, className: string): Attribute | undefined {
  if (declaration.attributeGroups.length === 0) return undefined;
  return attributesOf(declaration).find(({ name }) => sameName(name.resolved, className));
}

/** The declaration that carries an attribute. */
export function declarationOfAttribute(attribute: Attribute): Declaration {
  return attribute.parent?.parent as Declaration;
}

export function hasModifier(declaration: Declaration, name: Modifier['name']): boolean {
  return declaration.modifiers.some((modifier) => modifier.name === name);
}

export function isConstructor(method: Method): boolean {
  return sameName(method.name.text, '__construct');
}

export function isThis(node: Node): boolean {
  return node.kind === 'variable' && node.name === 'this';
}

/**
 * Whether a call is written as one of this global function. It does not check whether the namespace
 * has a function of the same name, which PHP would call instead.
 */
export function isCallOf({ callee }: NodeOf<'call'>, functionName: string): boolean {
  return callee.kind === 'name' && sameName(callee.fallback ?? callee.resolved, functionName);
}

/** The value of a literal `true`, `false` or `null`, in any letter case. */
export function keywordValue(expression: Expression): boolean | null | undefined {
  if (expression.kind !== 'constantFetch') return undefined;
  const word = foldCase(expression.name.fallback ?? expression.name.resolved);
  if (word === 'null') return null;
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

export function classNamesIn(type: TypeNode | null): Name[] {
  if (!type || type.kind === 'keywordType') return [];
  if (type.kind === 'name') return [type];
  return type.kind === 'nullableType' ? classNamesIn(type.type) : type.types.flatMap(classNamesIn);
}

/**
 * The node whose argument this value is: a call, a `new`, an attribute, an `exit` or an anonymous
 * class.
 */
export function callTakingArgument(value: Node | undefined): Node | undefined {
  return (value?.parent?.kind === 'argument' && value.parent.parent?.parent) || undefined;
}

export function isMagicConstant(node: Node, name: string): boolean {
  return node.kind === 'magicConstant' && node.name === name;
}

const EXPRESSION_KINDS: Record<Expression['kind'], true> = {
  variable: true,
  int: true,
  float: true,
  string: true,
  interpolation: true,
  shellCommand: true,
  constantFetch: true,
  magicConstant: true,
  array: true,
  indexFetch: true,
  propertyFetch: true,
  staticPropertyFetch: true,
  classConstantFetch: true,
  call: true,
  methodCall: true,
  staticCall: true,
  new: true,
  closure: true,
  arrowFunction: true,
  assignment: true,
  binary: true,
  unary: true,
  update: true,
  cast: true,
  ternary: true,
  instanceof: true,
  match: true,
  isset: true,
  clone: true,
  print: true,
  throw: true,
  yieldFrom: true,
  include: true,
  eval: true,
  empty: true,
  dynamicVariable: true,
  exit: true,
  yield: true,
};

export function isExpression(node: Node): node is Expression {
  return node.kind in EXPRESSION_KINDS;
}

/** Whether it is a fetch or a call with `?->`. */
export function isNullsafe(node: Node): boolean {
  return 'isNullsafe' in node && node.isNullsafe;
}

const DECLARATION_KINDS = [
  ...FUNCTION_KINDS,
  'class',
  'propertyList',
  'constantList',
  'enumCase',
  'parameter',
] as const;

/** Every node of a file that can have attributes, in the order of the source. */
export function declarationsIn(file: PhpFile): readonly Declaration[] {
  return file.derived(findDeclarations);
}

function findDeclarations(file: PhpFile): Declaration[] {
  return file.nodesAmong(DECLARATION_KINDS);
}
