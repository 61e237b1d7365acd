/** Whether a method could run before the constructor has stored a service. */

import { locateMethod } from '#symbols';
import { descendantsOf, foldCase, isThis, type Method, type Node } from '#syntax';
import {
  asPropertyAssignment,
  thisPropertyName,
} from '../../../rules/drupal/classes/class-code.ts';
import { ownConstructor, type TargetClass } from './wiring.ts';

/**
 * Whether the constructor can reach the method through `$this->…()` calls while the property may
 * still be unset. `BlockBase`'s constructor, for example, calls `defaultConfiguration()`.
 */
export function mayRunBeforeAssignment(
  target: TargetClass,
  method: Method,
  property: string,
): boolean {
  if (isAssignedFirst(ownConstructor(target), property)) return false;
  const { analysis, info } = target;
  const reached = new Set(['__construct']);
  for (const name of reached) {
    for (const owner of [info, ...info.ancestors]) {
      const declared = owner.methods.own(name);
      const code = declared && locateMethod(analysis.sources, declared)?.node;
      for (const called of code ? descendantsOf(code).flatMap(ownMethodCalledBy) : [])
        reached.add(called);
    }
  }
  return reached.has(foldCase(method.name.text));
}

/** Whether the property is promoted, or is assigned before the constructor runs any other code. */
function isAssignedFirst(constructorCode: Method | undefined, property: string): boolean {
  const promoted = constructorCode?.parameters.filter(({ modifiers }) => modifiers.length > 0);
  if (promoted?.some(({ name }) => name.text === property)) return true;
  for (const statement of constructorCode?.body?.statements ?? []) {
    const assignment = asPropertyAssignment(statement);
    if (assignment?.value.kind !== 'variable') return false;
    if (thisPropertyName(assignment.target) === property) return true;
  }
  return false;
}

function ownMethodCalledBy(node: Node): string[] {
  const isOwn = node.kind === 'methodCall' && isThis(node.object);
  return isOwn && node.name.kind === 'identifier' ? [foldCase(node.name.text)] : [];
}
