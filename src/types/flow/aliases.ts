/** Tracks PHP's references (`&`), through which writing one variable changes another. */
import type { Expression } from '#syntax';
import { NULL, UNKNOWN } from '../model/type.ts';
import type { Flow } from './flow.ts';
import { forgetAllVariables, setVariable } from './places.ts';

/** Records `$name = &$other`. From here on, a write to either changes both. */
export function linkReference(flow: Flow, name: string, other: string): void {
  unlinkReference(flow, name);
  const group = [...new Set([...(flow.scope.links.get(other) ?? [other]), name])];
  for (const sharer of group) flow.scope.links.set(sharer, group);
  if (flow.volatile.has(other)) flow.volatile.add(name);
  setVariable(flow, name, flow.scope.variables.get(other) ?? NULL);
}

export function unlinkReference({ scope }: Flow, name: string): void {
  const rest = scope.links.get(name)?.filter((sharer) => sharer !== name) ?? [];
  for (const sharer of rest) scope.links.set(sharer, rest);
  scope.links.delete(name);
}

/**
 * Records that code which the analysis cannot see holds a reference to this variable or to an
 * element of it. Its type is unknown for the rest of the function.
 */
export function markVolatile(flow: Flow, expression: Expression): void {
  let root = expression;
  while (root.kind === 'indexFetch') root = root.target;
  if (root.kind === 'dynamicVariable') markAllVolatile(flow);
  if (root.kind !== 'variable' || root.name === 'this') return;
  for (const name of flow.scope.links.get(root.name) ?? [root.name]) flow.volatile.add(name);
  setVariable(flow, root.name, UNKNOWN);
}

/**
 * Records that unseen code, such as an `include`, may have set any variable or taken a reference to
 * it. Only guaranteed types are affected.
 */
export function markAllVolatile(flow: Flow): void {
  if (flow.system.trustsDocs) return;
  flow.volatile.addAll();
  forgetAllVariables(flow);
}

/**
 * Whether a destructuring target takes a reference to an element, as `[$a, [&$b]] = $rows` does.
 */
export function takesReference(target: Expression): boolean {
  return (
    target.kind === 'array' &&
    target.items.some((item) => item && (item.isReference || takesReference(item.value)))
  );
}
