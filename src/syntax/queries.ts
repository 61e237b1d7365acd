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

const FUNCTION_KINDS = ['function', 'method', 'closure', 'arrowFunction', 'hook'] as const;

/** The nearest node of one of these kinds above this one. */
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

/** The class whose `$this` a node sees. The arguments of `new class(…)` stand outside it. */
export function enclosingClass(node: Node): NodeOf<'class'> | undefined {
  for (let below = topOfChain(node); below.parent; below = topOfChain(below.parent)) {
    if (below.parent.kind === 'function') return undefined;
    if (below.parent.kind === 'class' && below.kind !== 'argumentList') return below.parent;
  }
  return undefined;
}

export function enclosingFunction(node: Node): FunctionLike | undefined {
  return enclosing(node, ...FUNCTION_KINDS);
}

export function isFunctionLike(node: Node): node is FunctionLike {
  return (FUNCTION_KINDS as readonly string[]).includes(node.kind);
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

/** Whether it is written as a call of this global function. One of the namespace may hide that. */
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

/** The call or other node that takes this value as an argument. */
export function callTakingArgument(value: Node | undefined): Node | undefined {
  return (value?.parent?.kind === 'argument' && value.parent.parent?.parent) || undefined;
}

export function isMagicConstant(node: Node, name: string): boolean {
  return node.kind === 'magicConstant' && node.name === name;
}
