/** The expressions that hold a value: reading what is known of them, and changing it. */
import {
  type ArrayLiteral,
  descendantsOf,
  type Expression,
  type IndexFetch,
  isFunctionLike,
  isWritten,
  type Node,
} from '#syntax';
import { intersect, join } from '../combine.ts';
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
import { declaredPropertyType } from './access.ts';
import { expose } from './aliases.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { MAX_TRACKED, type Scope } from './scope.ts';

const MAX_SPELLING_DEPTH = 6;

/** The key under which a scope keeps facts about an expression, if it is simple enough to have one. */
export function expressionKeyOf(node: Node | null, depth = 0): string | undefined {
  if (!node || depth > MAX_SPELLING_DEPTH) return undefined;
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

/** Notes that a value has turned out to be of a narrower type. It has not changed. */
export function narrow(
  flow: Flow,
  scope: Scope,
  expression: Expression,
  change: (type: Type) => Type,
): void {
  const target = expression.kind === 'assignment' ? expression.target : expression;
  if (target.kind === 'variable') {
    const isSteady = !flow.volatile.has(target.name) || flow.system.trustsDocs;
    if (isSteady && hasRoom(flow, scope, target.name))
      scope.variables.set(target.name, change(scope.variables.get(target.name) ?? UNKNOWN));
    return;
  }
  // Any call could change a property between the check and the use.
  const spelling = flow.system.trustsDocs ? expressionKeyOf(target) : undefined;
  if (spelling && (scope.facts.size < MAX_TRACKED || scope.facts.has(spelling)))
    scope.facts.set(spelling, change(scope.facts.get(spelling) ?? flow.typeOf(expression)));
}

/** Evaluates the parts of a target, and stores a value in it. */
export function assign(flow: Flow, target: Expression, type: Type): void {
  if (target.kind === 'array') destructure(flow, target, type);
  else if (target.kind !== 'variable') evaluate(flow, target);
  store(flow, target, type);
}

/** For a target that has been evaluated. */
export function store(flow: Flow, target: Expression, type: Type): void {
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
      store(flow, target.target, changed);
    if (membersOf(container).every(({ kind }) => kind !== 'object')) remember(flow, target, type);
  } else if (target.kind === 'propertyFetch' || target.kind === 'staticPropertyFetch') {
    const declared = declaredPropertyType(flow, target);
    const both = isMixedOrUnknown(type) ? declared : intersect(flow.system, type, declared);
    // An empty array says less about what the property will hold than its declaration does.
    remember(flow, target, both.kind === 'never' || type === EMPTY_ARRAY ? declared : both);
  }
}

function isGlobalsElement({ target }: IndexFetch): boolean {
  return target.kind === 'variable' && target.name === 'GLOBALS';
}

/** Also for the handlers of each open `try`. */
export function forgetAllVariables(flow: Flow): void {
  for (const scope of [flow.scope, ...flow.attempts]) scope.forgetAllValues();
}

/** Writing to an element of an unset variable makes an array, if nothing else can have set it. */
function containerTypeOf(flow: Flow, container: Expression): Type {
  const isUnset = container.kind === 'variable' && !flow.scope.variables.has(container.name);
  const isLocal = isUnset && flow.root.kind !== 'program' && /^(?!_|GLOBALS)/.test(container.name);
  return isLocal && flow.system.trustsDocs ? NULL : flow.typeOf(container);
}

function remember(flow: Flow, target: Expression, type: Type): void {
  const spelling = flow.system.trustsDocs ? expressionKeyOf(target) : undefined;
  if (!spelling) return;
  flow.scope.forgetFactsAbout(spelling);
  if (flow.scope.facts.size < MAX_TRACKED) flow.scope.facts.set(spelling, type);
}

function hasRoom({ untracked }: Flow, { variables }: Scope, name: string): boolean {
  if (variables.size >= MAX_TRACKED && !variables.has(name)) untracked.add(name);
  return !untracked.has(name);
}

export function setVariable(flow: Flow, name: string, value: Type): void {
  const { scope, system } = flow;
  if (!hasRoom(flow, scope, name)) return;
  const type = isTooLarge(value) ? UNKNOWN : value;
  const group = scope.links.get(name) ?? [name];
  for (const sharer of group) {
    const old = scope.variables.get(sharer) ?? NULL;
    const isDoubtful = sharer !== name && group.includes('');
    const stored = flow.volatile.has(sharer) ? UNKNOWN : isDoubtful ? union(old, type) : type;
    scope.variables.set(sharer, stored);
    scope.forgetFactsAbout(`$${sharer} `);
    for (const { variables } of flow.attempts) {
      const earlier = variables.get(sharer) ?? (system.trustsDocs ? stored : UNKNOWN);
      variables.set(sharer, join(system, [earlier, stored]));
    }
  }
}

function destructure(flow: Flow, pattern: ArrayLiteral, type: Type): void {
  for (const [index, item] of pattern.items.entries()) {
    if (!item) continue;
    const key = item.key ? evaluate(flow, item.key) : literalOf(index);
    const isCertain = flow.system.trustsDocs || hasKey(type, key);
    // A key that is missing gives null, and so does anything that is no array.
    const element = offsetValueTypeOf(flow.system, type, key);
    assign(flow, item.value, isCertain ? element : union(element, NULL));
    if (item.isReference && !flow.system.trustsDocs) expose(flow, item.value);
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

/** How often each variable may be written below a node, by its syntax alone. */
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
