/**
 * Analyses a closure or arrow function where it is written, with the types of the variables that it
 * captures.
 */
import { type ArrowFunction, type Closure, descendantsOf, hasModifier, type Node } from '#syntax';
import { isMixedOrUnknown, MIXED, objectOf, type Type, UNKNOWN } from '../model/type.ts';
import { unionOf } from '../model/union.ts';
import { joinTypes, refineNativeType } from '../set-operations.ts';
import { isSupertypeOf } from '../subtyping.ts';
import type { TypeSystem } from '../type-system.ts';
import { evaluate } from './expressions.ts';
import { Flow } from './flow.ts';
import { declareParameters, signatureOfNode, walkBody } from './functions.ts';
import { markVolatile } from './references.ts';
import { writesIn } from './scope-updates.ts';

/**
 * What the function that receives a callback says about it, as in
 * `@param callable(User): bool $filter` or `@param-closure-this`.
 */
export interface ExpectedCallback {
  parameters?: readonly Type[];
  thisType?: Type;
}

export function evaluateClosure(
  outer: Flow,
  node: Closure | ArrowFunction,
  expected: ExpectedCallback = {},
): Type {
  const { system, state } = outer;
  const signature = signatureOfNode(outer, node);
  const flow = new Flow(state, node, outer.self, [
    ...outer.templates,
    ...(signature.templates ?? []),
  ]);
  flow.depth = outer.depth + 1;
  flow.loopDepth = outer.loopDepth;
  if (node.kind === 'arrowFunction' && outer.untracked.size === 0) flow.scope = outer.scope.copy();
  else if (node.kind === 'closure') capture(outer, flow, node);
  flow.scope.isUnreachable = false;
  flow.scope.references.clear();
  flow.scope.variables.set('this', thisOfClosure(outer, node, expected));
  declareParameters(flow, signature, expected.parameters);
  walkBody(flow, node);
  const result = resultOf(flow);
  // PHP converts a returned scalar to the declared type: `fn (): int => '1'` returns an int.
  const isAsReturned =
    system.trustsDocs ||
    isMixedOrUnknown(signature.returnType) ||
    isSupertypeOf(system, signature.returnType, result) === 'yes';
  const returnType = refineNativeType(
    system,
    signature.returnType,
    isAsReturned ? result : undefined,
  );
  return { ...objectOf('Closure'), signature: { ...signature, returnType } };
}

function thisOfClosure(
  outer: Flow,
  node: Closure | ArrowFunction,
  expected: ExpectedCallback,
): Type {
  const { system, state, scope, root } = outer;
  if (hasModifier(node, 'static')) return UNKNOWN;
  if (
    !system.trustsDocs &&
    scope.variables.has('this') &&
    system.remember(bindsClosures, root, false)
  )
    return UNKNOWN;
  const provided = system.providers
    .map((provider) => provider.closureThis?.(node, state.providerContext))
    .find(Boolean);
  return provided ?? expected.thisType ?? scope.variables.get('this') ?? UNKNOWN;
}

/**
 * Whether a function calls `bind()`, `bindTo()` or `call()`, which can give one of its closures
 * another `$this`.
 */
function bindsClosures(_system: TypeSystem, root: Node): boolean {
  return descendantsOf(root).some((node) => {
    if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return false;
    return node.name.kind === 'identifier' && /^(?:call|bind|bindTo)$/i.test(node.name.text);
  });
}

function resultOf({ system, returns, yields }: Flow): Type {
  const returned = joinTypes(system, returns);
  if (yields.length === 0) return returned;
  const parts = (['key', 'value'] as const).map((part) =>
    unionOf(yields.map((each) => each[part])),
  );
  return objectOf('Generator', [...parts, MIXED, returned]);
}

/**
 * Copies in the variables of a closure's `use (…)`. One that is captured by reference keeps its
 * type only if neither the closure nor the outer function assigns it again.
 */
function capture(outer: Flow, inner: Flow, closure: Closure): void {
  for (const { variable, isReference } of closure.uses) {
    const { name } = variable;
    const type = evaluate(outer, variable);
    const mayChange =
      isReference &&
      (!outer.system.trustsDocs ||
        (writesIn(outer.root).get(name) ?? 0) > 1 ||
        writesIn(closure).has(name));
    inner.scope.variables.set(name, mayChange ? UNKNOWN : type);
    if (isReference && (!outer.system.trustsDocs || writesIn(closure).has(name)))
      markVolatile(outer, variable);
    if (isReference && !outer.system.trustsDocs) inner.volatile.add(name);
  }
}
