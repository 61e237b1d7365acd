/** A closure is walked where it is written, with what it takes from there. */
import { type ArrowFunction, type Closure, descendantsOf, hasModifier, type Node } from '#syntax';
import { join, refine } from '../combine.ts';
import { isMixedOrUnknown, MIXED, objectOf, type Type, UNKNOWN } from '../model/type.ts';
import { unionOf } from '../model/union.ts';
import { isSupertypeOf } from '../relations.ts';
import type { TypeSystem } from '../type-system.ts';
import { expose } from './aliases.ts';
import { evaluate } from './expressions.ts';
import { Flow } from './flow.ts';
import { enterParameters, signatureAt, walkBody } from './functions.ts';
import { writesIn } from './places.ts';

/** What the function that takes a callback says about it. */
export interface Expectation {
  parameters?: readonly Type[];
  thisType?: Type;
}

export function evaluateClosure(
  outer: Flow,
  node: Closure | ArrowFunction,
  expectation: Expectation = {},
): Type {
  const { system, state } = outer;
  const signature = signatureAt(outer, node);
  const flow = new Flow(state, node, outer.self, [
    ...outer.templates,
    ...(signature.templates ?? []),
  ]);
  flow.depth = outer.depth + 1;
  flow.loopDepth = outer.loopDepth;
  if (node.kind === 'arrowFunction' && outer.untracked.size === 0) flow.scope = outer.scope.copy();
  else if (node.kind === 'closure') capture(outer, flow, node);
  flow.scope.isDead = false;
  flow.scope.links.clear();
  flow.scope.variables.set('this', thisOfClosure(outer, node, expectation));
  enterParameters(flow, signature, expectation.parameters);
  walkBody(flow, node);
  const result = resultOf(flow);
  // PHP converts a scalar to the declared type.
  const isAsReturned =
    system.trustsDocs ||
    isMixedOrUnknown(signature.returnType) ||
    isSupertypeOf(system, signature.returnType, result) === 'yes';
  const returnType = refine(system, signature.returnType, isAsReturned ? result : undefined);
  return { ...objectOf('Closure'), signature: { ...signature, returnType } };
}

function thisOfClosure(outer: Flow, node: Closure | ArrowFunction, expected: Expectation): Type {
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

/** Whether the function may give one of its closures another `$this`. */
function bindsClosures(_system: TypeSystem, root: Node): boolean {
  return descendantsOf(root).some((node) => {
    if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return false;
    return node.name.kind === 'identifier' && /^(?:call|bind|bindTo)$/i.test(node.name.text);
  });
}

function resultOf({ system, returns, yields }: Flow): Type {
  const returned = join(system, returns);
  if (yields.length === 0) return returned;
  const parts = (['key', 'value'] as const).map((part) =>
    unionOf(yields.map((each) => each[part])),
  );
  return objectOf('Generator', [...parts, MIXED, returned]);
}

/** A variable that is taken by reference keeps its type only if neither side sets it again. */
function capture(outer: Flow, inner: Flow, closure: Closure): void {
  for (const { variable, isReference } of closure.uses) {
    const { name } = variable;
    const type = evaluate(outer, variable);
    const isRebound =
      isReference &&
      (!outer.system.trustsDocs ||
        (writesIn(outer.root).get(name) ?? 0) > 1 ||
        writesIn(closure).has(name));
    inner.scope.variables.set(name, isRebound ? UNKNOWN : type);
    if (isReference && (!outer.system.trustsDocs || writesIn(closure).has(name)))
      expose(outer, variable);
    if (isReference && !outer.system.trustsDocs) inner.volatile.add(name);
  }
}
