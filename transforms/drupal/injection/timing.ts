/** Whether a method could run before the constructor has stored a service. */

import { locateMethod } from '#symbols';
import { descendantsOf, foldCase, isThis, type Method, type Node } from '#syntax';
import { asPropertyAssignment, ownProperty } from '../../../rules/drupal/classes/class-code.ts';
import { ownConstructor, type Target } from './wiring.ts';

/** A plug-in's `defaultConfiguration()`, which its parent's constructor calls, is such a method. */
export function mayRunBefore(target: Target, method: Method, property: string): boolean {
  if (isStoredFirst(ownConstructor(target), property)) return false;
  const { analysis, info } = target;
  const reached = new Set(['__construct']);
  for (const name of reached) {
    for (const owner of [info, ...info.ancestors]) {
      const version = owner.methods.own(name);
      const code = version && locateMethod(analysis.sources, version)?.node;
      for (const called of code ? descendantsOf(code).flatMap(ownMethodCalledBy) : [])
        reached.add(called);
    }
  }
  return reached.has(foldCase(method.name.text));
}

function isStoredFirst(initializer: Method | undefined, property: string): boolean {
  const promoted = initializer?.parameters.filter(({ modifiers }) => modifiers.length > 0);
  if (promoted?.some(({ name }) => name.text === property)) return true;
  for (const statement of initializer?.body?.statements ?? []) {
    const assignment = asPropertyAssignment(statement);
    if (assignment?.value.kind !== 'variable') return false;
    if (ownProperty(assignment.target) === property) return true;
  }
  return false;
}

function ownMethodCalledBy(node: Node): string[] {
  const isOwn = node.kind === 'methodCall' && isThis(node.object);
  return isOwn && node.name.kind === 'identifier' ? [foldCase(node.name.text)] : [];
}
