/** Small questions about code that the rules and the fix share. */

import type { ClassInfo } from '#symbols';
import {
  type Assignment,
  callsMethod,
  descendantsOf,
  foldCase,
  isThis,
  type Method,
  type Node,
  type StaticCall,
  sameName,
} from '#syntax';

export function isDrupalCall(call: StaticCall): boolean {
  return call.class.kind === 'name' && sameName(call.class.resolved, 'Drupal');
}

/** Unlike `isSubtypeOf`, it also sees traits. */
export function descendsFrom(info: ClassInfo, ...names: string[]): boolean {
  return names.some((name) => info.lineage.has(foldCase(name)));
}

/** `parent::__construct()`, or the same with an ancestor's name. */
export function parentConstructorCall(method: Method): StaticCall | undefined {
  return descendantsOf(method).find(
    (node): node is StaticCall => node.kind === 'staticCall' && callsMethod(node, '__construct'),
  );
}

/** The name in `$this->name`. */
export function ownProperty(node: Node): string | undefined {
  const isOwn = node.kind === 'propertyFetch' && isThis(node.object);
  return isOwn && node.name.kind === 'identifier' ? node.name.text : undefined;
}

/** Once for each assignment. */
export function propertiesAssignedIn(code: Node): string[] {
  return descendantsOf(code).flatMap((node) =>
    node.kind === 'assignment' ? (ownProperty(node.target) ?? []) : [],
  );
}

/** The statement as `$this->name = value;`, if that is what it is. */
export function asPropertyAssignment(statement: Node): Assignment | undefined {
  const code = statement.kind === 'expressionStatement' ? statement.expression : undefined;
  const isPlain = code?.kind === 'assignment' && code.operator === '=';
  return isPlain && ownProperty(code.target) ? code : undefined;
}
