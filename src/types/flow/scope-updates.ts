/** Updates the scope when a variable, property or array element is assigned or narrowed. */
import {
  type ArrayLiteral,
  descendantsOf,
  type Expression,
  type IndexFetch,
  isFunctionLike,
  isWritten,
  type Node,
} from '#syntax';
import { keyValueOf, offsetValueTypeOf, storedKeyOf, withOffset } from '../elements.ts';
import { isTooLarge } from '../model/traverse.ts';
import {
  EMPTY_ARRAY,
  isMixedOrUnknown,
  literalOf,
  membersOf,
  NULL,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { union } from '../model/union.ts';
import { intersect, joinTypes } from '../set-operations.ts';
import { declaredPropertyType } from './access.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { markVolatile } from './references.ts';
import { MAX_TRACKED, type Scope, UNCERTAIN_REFERENCE } from './scope.ts';

const MAX_KEY_DEPTH = 6;

/**
 * The key under which a scope keeps the type of an expression such as `$this->user` or
 * `$row['id']`. Only simple expressions have one. Each name ends in a space, so that `$a ` is not
 * found inside `$ab `.
 */
export function expressionKeyOf(node: Node | null, depth = 0): string | undefined {
  if (!node || depth > MAX_KEY_DEPTH) return undefined;
  const inner = (part: Node | null) => expressionKeyOf(part, depth + 1);
  const joined = (...parts: (string | undefined)[]) =>
    parts.includes(undefined) ? undefined : parts.join('');
  switch (node.kind) {
    case 'variable':
      return `$${node.name} `;
    case 'identifier':
      return `${node.text} `;
    case 'name':
      return `${node.resolved === 'static' ? 'self' : node.resolved} `;
    case 'string':
    case 'int':
      return depth > 0 ? JSON.stringify(node.value) : undefined;
    case 'propertyFetch':
      return joined(inner(node.object), '->', inner(node.name));
    case 'staticPropertyFetch':
      return joined(inner(node.class), '::$', inner(node.name));
    case 'indexFetch':
      return joined(inner(node.target), '[', inner(node.index), ']');
    case 'methodCall':
      return node.arguments.items.length > 0
        ? undefined
        : joined(inner(node.object), '->', inner(node.name), '()');
    default:
      return undefined;
  }
}

/**
 * Records that a check has shown an expression to be of a narrower type. Its value has not changed.
 */
export function narrow(
  flow: Flow,
  scope: Scope,
  expression: Expression,
  change: (type: Type) => Type,
): void {
  const target = expression.kind === 'assignment' ? expression.target : expression;
  if (target.kind === 'variable') {
    const canNarrow = !flow.volatile.has(target.name) || flow.system.trustsDocs;
    if (canNarrow && canTrack(flow, scope, target.name))
      scope.variables.set(target.name, change(scope.variables.get(target.name) ?? UNKNOWN));
    return;
  }
  // Guaranteed types never narrow a property, since any call could change it between the check and
  // the use.
  const key = flow.system.trustsDocs ? expressionKeyOf(target) : undefined;
  if (key && (scope.expressionTypes.size < MAX_TRACKED || scope.expressionTypes.has(key)))
    scope.expressionTypes.set(
      key,
      change(scope.expressionTypes.get(key) ?? flow.typeOf(expression)),
    );
}

/**
 * Evaluates the left side of an assignment, and stores a type in it. It also destructures
 * `[$a, $b]`.
 */
export function assign(flow: Flow, target: Expression, type: Type): void {
  if (target.kind === 'array') destructure(flow, target, type);
  else if (target.kind !== 'variable') evaluate(flow, target);
  storeType(flow, target, type);
}

/** Stores a type in a variable, property or element that has already been evaluated. */
export function storeType(flow: Flow, target: Expression, type: Type): void {
  if (target.kind === 'variable') {
    setVariable(flow, target.name, type);
    flow.state.types.set(target, type);
  } else if (target.kind === 'dynamicVariable') {
    forgetAllVariables(flow);
  } else if (target.kind === 'indexFetch') {
    if (isGlobalsElement(target) && flow.root.kind === 'program' && !flow.system.trustsDocs)
      forgetAllVariables(flow);
    const container = containerTypeOf(flow, target.target);
    const changed = withOffset(
      container,
      target.index ? storedKeyOf(flow.system, flow.typeOf(target.index)) : undefined,
      type,
    );
    if (changed !== container || target.target.kind === 'dynamicVariable')
      storeType(flow, target.target, changed);
    if (membersOf(container).every(({ kind }) => kind !== 'object'))
      storeExpressionType(flow, target, type);
  } else if (target.kind === 'propertyFetch' || target.kind === 'staticPropertyFetch') {
    const declared = declaredPropertyType(flow, target);
    const both = isMixedOrUnknown(type) ? declared : intersect(flow.system, type, declared);
    // After `$this->users = []`, the declared `list<User>` says more than the empty array does.
    storeExpressionType(
      flow,
      target,
      both.kind === 'never' || type === EMPTY_ARRAY ? declared : both,
    );
  }
}

function isGlobalsElement({ target }: IndexFetch): boolean {
  return target.kind === 'variable' && target.name === 'GLOBALS';
}

/** Makes every variable unknown, here and for the `catch` blocks of each enclosing `try`. */
export function forgetAllVariables(flow: Flow): void {
  for (const scope of [flow.scope, ...flow.tryScopes]) scope.forgetAllValues();
}

/**
 * The type of `$rows` before `$rows[] = …`. A local variable that was never set counts as `null`,
 * so the write makes an array.
 */
function containerTypeOf(flow: Flow, container: Expression): Type {
  const isUnset = container.kind === 'variable' && !flow.scope.variables.has(container.name);
  const isLocal = isUnset && flow.root.kind !== 'program' && /^(?!_|GLOBALS)/.test(container.name);
  return isLocal && flow.system.trustsDocs ? NULL : flow.typeOf(container);
}

function storeExpressionType(flow: Flow, target: Expression, type: Type): void {
  const key = flow.system.trustsDocs ? expressionKeyOf(target) : undefined;
  if (!key) return;
  flow.scope.invalidateExpression(key);
  if (flow.scope.expressionTypes.size < MAX_TRACKED) flow.scope.expressionTypes.set(key, type);
}

function canTrack({ untracked }: Flow, { variables }: Scope, name: string): boolean {
  if (variables.size >= MAX_TRACKED && !variables.has(name)) untracked.add(name);
  return !untracked.has(name);
}

export function setVariable(flow: Flow, name: string, value: Type): void {
  const { scope, system } = flow;
  if (!canTrack(flow, scope, name)) return;
  const type = isTooLarge(value) ? UNKNOWN : value;
  const group = scope.references.get(name) ?? [name];
  for (const alias of group) {
    const old = scope.variables.get(alias) ?? NULL;
    const mayNotBeLinked = alias !== name && group.includes(UNCERTAIN_REFERENCE);
    const stored = flow.volatile.has(alias) ? UNKNOWN : mayNotBeLinked ? union(old, type) : type;
    scope.variables.set(alias, stored);
    scope.invalidateExpression(`$${alias} `);
    for (const { variables } of flow.tryScopes) {
      const earlier = variables.get(alias) ?? (system.trustsDocs ? stored : UNKNOWN);
      variables.set(alias, joinTypes(system, [earlier, stored]));
    }
  }
}

function destructure(flow: Flow, pattern: ArrayLiteral, type: Type): void {
  for (const [index, item] of pattern.items.entries()) {
    if (!item) continue;
    const key = item.key ? evaluate(flow, item.key) : literalOf(index);
    const isCertain = flow.system.trustsDocs || hasKey(type, key);
    // A missing key gives null, and so does destructuring a value that is not an array.
    const element = offsetValueTypeOf(flow.system, type, key);
    assign(flow, item.value, isCertain ? element : union(element, NULL));
    if (item.isReference && !flow.system.trustsDocs) markVolatile(flow, item.value);
  }
}

function hasKey(container: Type, key: Type): boolean {
  const value = keyValueOf(key);
  return membersOf(container).every(
    (member) =>
      member.kind === 'array' &&
      value !== undefined &&
      member.shape?.get(value)?.isOptional === false,
  );
}

/**
 * Counts the writes to each variable below a node, by the syntax alone. Those in closures count
 * too.
 */
export function writesIn(root: Node): Map<string, number> {
  const counts = new Map<string, number>();
  for (const node of descendantsOf(
    root,
    (inner) => inner.kind === 'closure' || !isFunctionLike(inner),
  )) {
    if (node.kind === 'variable' && isWritten(node))
      counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
  }
  return counts;
}
