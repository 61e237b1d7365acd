/** The assignments that must be removed along with a property that nothing reads. */

import { type Refusal, refuse } from '#editing';
import type { Liveness, LocatedMember } from '#graph';
import { type Assignment, enclosingClass, isThis, type Node } from '#syntax';
import { locationOf } from './removal-group.ts';

/** Refuses unless every known write of the property is a plain assignment in its own class. */
export function assignmentsToRemove(
  liveness: Liveness,
  { declared, member, node, file }: LocatedMember,
): Assignment[] | Refusal {
  if (declared.kind !== 'property') return [];
  const links = liveness.writesOf(declared.key);
  if (links.length > 0 && 'hasHooks' in member.summary && member.summary.hasHooks)
    return refuse('writing it runs a hook');
  const owner = enclosingClass(node);
  const assignments = file
    .nodesOf('assignment')
    .filter((each) => enclosingClass(each) === owner && isPlainWrite(each, declared.name));
  // The index knows each write by its line. Match every one to an assignment, or to the constructor
  // that promotes the property.
  const lines = assignments.map(({ start }) => file.lineOf(start));
  if (node.kind === 'parameter') lines.push(file.lineOf((node.parent as Node).start));
  for (const { path, use } of links) {
    const position = path === file.path && !use.provider ? lines.indexOf(use.line) : -1;
    if (position < 0)
      return refuse(
        `the write at ${locationOf({ path, ...use })} is more than a plain assignment in its class`,
      );
    lines.splice(position, 1);
  }
  return assignments;
}

/** Whether it is the whole statement `$this->name = …;` or `self::$name = …;`. */
function isPlainWrite({ operator, target, parent }: Assignment, name: string): boolean {
  if (operator !== '=' || parent?.kind !== 'expressionStatement') return false;
  if (target.kind !== 'propertyFetch' && target.kind !== 'staticPropertyFetch') return false;
  const isOnOwnClass =
    target.kind === 'propertyFetch'
      ? isThis(target.object)
      : target.class.kind === 'name' && target.class.resolved === 'self';
  return isOnOwnClass && target.name.kind === 'identifier' && target.name.text === name;
}
