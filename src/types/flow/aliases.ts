/** Variables that share their value through a reference. */
import type { Expression } from '#syntax';
import { NULL, UNKNOWN } from '../model/type.ts';
import type { Flow } from './flow.ts';
import { forgetAllVariables, setVariable } from './places.ts';

/** After this the two names are one value. */
export function link(flow: Flow, name: string, other: string): void {
  unlink(flow, name);
  const group = [...new Set([...(flow.scope.links.get(other) ?? [other]), name])];
  for (const sharer of group) flow.scope.links.set(sharer, group);
  if (flow.volatile.has(other)) flow.volatile.add(name);
  setVariable(flow, name, flow.scope.variables.get(other) ?? NULL);
}

export function unlink({ scope }: Flow, name: string): void {
  const rest = scope.links.get(name)?.filter((sharer) => sharer !== name) ?? [];
  for (const sharer of rest) scope.links.set(sharer, rest);
  scope.links.delete(name);
}

/** Something that the walk cannot see now holds a reference into this variable. */
export function expose(flow: Flow, expression: Expression): void {
  let root = expression;
  while (root.kind === 'indexFetch') root = root.target;
  if (root.kind === 'dynamicVariable') exposeAll(flow);
  if (root.kind !== 'variable' || root.name === 'this') return;
  for (const name of flow.scope.links.get(root.name) ?? [root.name]) flow.volatile.add(name);
  setVariable(flow, root.name, UNKNOWN);
}

/** Code that the walk cannot see may have set any variable, or taken a reference to it. */
export function exposeAll(flow: Flow): void {
  if (flow.system.trustsDocs) return;
  flow.volatile.addAll();
  forgetAllVariables(flow);
}

/** Whether a target such as `[$a, [&$b]]` takes a reference into what it is given. */
export function takesReference(target: Expression): boolean {
  return (
    target.kind === 'array' &&
    target.items.some((item) => item && (item.isReference || takesReference(item.value)))
  );
}
