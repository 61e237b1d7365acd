import type { Analysis } from '#analysis';
import {
  defineTransform,
  exposedDocblock,
  graded,
  type Refusal,
  refuse,
  removeAssignments,
  removeMembers,
} from '#editing';
import type { LocatedMember } from '#graph';
import { type Liveness, locateMembers, promotedPropertyInUse, reasonToKeep } from '#graph';
import { unusedMember } from '../../rules/dead-code/unused-member.ts';
import { assignmentsToRemove } from './removal/assignments.ts';
import { cautionFor } from './removal/cautions.ts';
import { possibleDynamicUseOf } from './removal/dynamic-uses.ts';
import { removalGroupOf } from './removal/removal-group.ts';
import { silentUseOf } from './removal/silent-reads.ts';

export const removeMember = defineTransform(unusedMember, {
  explanation: `Removes the member with its docblock, its attributes and the imports that only it
    needed. Members that only it used are removed in the same run. A property that is never read
    is removed with its plain assignments, whose side effects stay, and a promoted one becomes a
    plain parameter.

    The fix is safe only for a private member that nothing can reach, even if docblocks are wrong.
    It is never safe for a property that is not static, since serialisation can see it.

    There is no fix for a property that is read, for a member that an interface, an
    \`#[Override]\` or a trait's \`as\` or \`insteadof\` needs, for one whose name occurs in a
    string, for a test double's member that \`$object->$name()\` could reach, or for the
    constructor of a class whose objects are in use.`,
  hazard: 'outside-code',
  fix(finding, context) {
    const { liveness, reason } = finding;
    if (reason === 'unwritten') return undefined;
    const members = removalGroupOf(finding);
    if (!Array.isArray(members)) return members;
    const group = locateMembers(context, members);
    const refusal = group.map((each) => refusalFor(context, liveness, each)).find(Boolean);
    if (refusal) return refusal;

    const first = group[0] as LocatedMember;
    const writes = assignmentsToRemove(liveness, first);
    if (!Array.isArray(writes)) return writes;
    const silentUse = silentUseOf(context, first, writes);
    if (silentUse) return refuse(silentUse);
    const caution =
      writes.length > 0
        ? 'the object will no longer hold the value'
        : group.map((each) => cautionFor(context, liveness, each, group)).find(Boolean);
    const removals = [...new Set(group.map(({ file }) => file))].map((file) =>
      removeMembers(
        file,
        group.filter((each) => each.file === file).map(({ node }) => node),
      ),
    );
    const exposed = group
      .map(({ file }) =>
        exposedDocblock(
          file,
          removals.flat().filter(({ path }) => path === file.path),
        ),
      )
      .find(Boolean);
    if (exposed) return exposed;
    return graded(caution, ...removals, removeAssignments(first.file, writes));
  },
});

function refusalFor(
  analysis: Analysis,
  liveness: Liveness,
  toRemove: LocatedMember,
): Refusal | undefined {
  const { member, node, file } = toRemove;
  const reason =
    reasonToKeep(analysis.symbols, liveness, member) ??
    possibleDynamicUseOf(analysis, liveness, toRemove);
  if (reason) return refuse(reason);
  if (node.kind === 'parameter' && node.hooks.length > 0)
    return refuse('its hooks run when the object is created');
  if (node.kind !== 'method') return undefined;
  const used = promotedPropertyInUse(liveness, node, member.owner.name);
  return (
    used && refuse(`it declares $${used.name.text}, which is still used`, { file, node: used })
  );
}
