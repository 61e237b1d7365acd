/** Questions about a class and its code that several Drupal rules and the injection fix ask. */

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

/** Whether it is a call on the `\Drupal` class, such as `\Drupal::service('renderer')`. */
export function isDrupalCall(call: StaticCall): boolean {
  return call.class.kind === 'name' && sameName(call.class.resolved, 'Drupal');
}

/**
 * Whether the class extends, implements or uses one of these. Unlike `isSubtypeOf()`, traits count.
 */
export function descendsFrom(info: ClassInfo, ...names: string[]): boolean {
  return names.some((name) => info.lineage.has(foldCase(name)));
}

/** The method's `parent::__construct()`, which may also be written `Base::__construct()`. */
export function parentConstructorCall(method: Method): StaticCall | undefined {
  return descendantsOf(method).find(
    (node): node is StaticCall => node.kind === 'staticCall' && callsMethod(node, '__construct'),
  );
}

/** The `name` of `$this->name`. */
export function thisPropertyName(node: Node): string | undefined {
  const isOwn = node.kind === 'propertyFetch' && isThis(node.object);
  return isOwn && node.name.kind === 'identifier' ? node.name.text : undefined;
}

/** The name of each property that the code sets with `$this->name = …`, repeats included. */
export function propertiesAssignedIn(code: Node): string[] {
  return descendantsOf(code).flatMap((node) =>
    node.kind === 'assignment' ? (thisPropertyName(node.target) ?? []) : [],
  );
}

/** The assignment, if the statement is exactly `$this->name = value;`. */
export function asPropertyAssignment(statement: Node): Assignment | undefined {
  const code = statement.kind === 'expressionStatement' ? statement.expression : undefined;
  const isPlain = code?.kind === 'assignment' && code.operator === '=';
  return isPlain && thisPropertyName(code.target) ? code : undefined;
}
