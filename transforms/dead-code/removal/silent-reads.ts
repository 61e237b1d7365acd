/** What a property does without being read by name. */

import type { Analysis } from '#analysis';
import type { LocatedMember } from '#graph';
import { ownFilesMatching, Unreadable } from '#project';
import type { PropertyInfo } from '#symbols';
import type { Assignment } from '#syntax';
import { calledName } from '#syntax';
import { classesHeldBy, isMixedOrUnknown, somePart, typeOfProperty } from '#types';
import { locationOf } from './removal-group.ts';

/** Each prints or copies the public properties of any object in its argument. */
const READS_ALL = /^(?:json_encode|http_build_query|get_object_vars)$/;

/** The reason to refuse its removal, if there is one. `assignments` are those that would go with it. */
export function silentUseOf(
  analysis: Analysis,
  { member, node, file }: LocatedMember,
  assignments: readonly Assignment[],
): string | undefined {
  if (node.kind !== 'property' && node.kind !== 'parameter') return undefined;
  const types = analysis.typesOf(file);
  const held = [
    typeOfProperty(types.system, member as PropertyInfo),
    ...assignments.map(({ value }) => types.of(value)),
  ];
  const destructing = held
    .flatMap((type) => classesHeldBy(types.system, type))
    .flatMap(({ info }) => [info, ...analysis.symbols.descendantsOf(info)])
    .find(({ methods }) => methods.has('__destruct') === 'yes');
  if (destructing) return `it keeps a ${destructing} alive, whose destructor would then run sooner`;
  if (member.visibility !== 'public' || member.summary.isStatic) return undefined;
  const place = analysis.shared('dead-code: prints any object', () =>
    findCallOnAnyObject(analysis),
  );
  return place
    ? `the call at ${place} reads the public properties of an object whose class is unknown`
    : undefined;
}

function findCallOnAnyObject({ sources, typesOf }: Analysis): string | null {
  for (const path of ownFilesMatching(sources, /json_encode|http_build_query|get_object_vars/i)) {
    const file = sources.open(path);
    if (file instanceof Unreadable) continue;
    const call = file.nodesOf('call').find((each) => {
      const value = READS_ALL.test(calledName(each) ?? '') && each.arguments.items[0]?.value;
      return (
        value &&
        somePart(
          typesOf(file).of(value),
          (part) => isMixedOrUnknown(part) || part.kind === 'anyObject',
        )
      );
    });
    if (call) return locationOf({ path, line: file.lineOf(call.start) });
  }
  return null;
}
