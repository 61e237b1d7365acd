/** Tracks PHP's references (`&`), through which writing one variable changes another. */
import type { Expression } from '#syntax';
import { NULL, UNKNOWN } from '../model/type.ts';
import type { Flow } from './flow.ts';
import { forgetAllVariables, setVariable } from './scope-updates.ts';

/** Records `$name = &$other`. From here on, a write to either changes both. */
export function linkReference(flow: Flow, name: string, other: string): void {
  unlinkReference(flow, name);
  const group = [...new Set([...(flow.scope.references.get(other) ?? [other]), name])];
  for (const alias of group) flow.scope.references.set(alias, group);
  if (flow.volatile.has(other)) flow.volatile.add(name);
  setVariable(flow, name, flow.scope.variables.get(other) ?? NULL);
}

export function unlinkReference({ scope }: Flow, name: string): void {
  const rest = scope.references.get(name)?.filter((alias) => alias !== name) ?? [];
  for (const alias of rest) scope.references.set(alias, rest);
  scope.references.delete(name);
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
  for (const name of flow.scope.references.get(root.name) ?? [root.name]) flow.volatile.add(name);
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
