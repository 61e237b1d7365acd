import type { Analysis } from '#analysis';
import {
  defineTransform,
  graded,
  type Refusal,
  refuse,
  removeAssignments,
  removeMembers,
} from '#editing';
import { keyOfNode, type Liveness, promotedParametersOf, reasonToKeep, writeKeyOf } from '#graph';
import { unusedMember } from '../../rules/dead-code/unused-member.ts';
import { writesOf } from './removal/assignments.ts';
import { cautionFor } from './removal/cautions.ts';
import { hiddenUseOf } from './removal/dynamic-uses.ts';
import { type Doomed, groupOf, openGroup } from './removal/removal-group.ts';

export const removeMember = defineTransform(unusedMember, {
  explanation: `Removes the member with its docblock, attributes and orphaned imports; what it used goes in the same run.
That is safe only for a private member that nothing can reach, whatever docblocks claim, and unsafe for the rest.
It is unsafe for any property that is not static, since serialisation can see it.
An unread property goes with its plain assignments, whose side effects stay. A promoted one becomes a plain parameter.

There is no fix for a property that is read, for a member that an interface, an \`#[Override]\` or a trait rule needs,
for one whose name a string spells, for a test double that a wholly dynamic use could reach,
or for the constructor of a class whose objects are in use.`,
  fix(finding, context) {
    const { liveness, reason } = finding;
    if (reason === 'unwritten') return undefined;
    const members = groupOf(finding);
    if (!Array.isArray(members)) return members;
    const group = openGroup(context, members);
    const obstacle = group.map((each) => obstacleTo(context, liveness, each)).find(Boolean);
    if (obstacle) return obstacle;

    const first = group[0] as Doomed;
    const writes = writesOf(liveness, first);
    if (!Array.isArray(writes)) return writes;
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
    return graded(caution, ...removals, removeAssignments(first.file, writes));
  },
});

function obstacleTo(analysis: Analysis, liveness: Liveness, doomed: Doomed): Refusal | undefined {
  const { member, node, file } = doomed;
  const obligation =
    reasonToKeep(analysis.symbols, liveness, member) ?? hiddenUseOf(analysis, liveness, doomed);
  if (obligation) return refuse(obligation);
  if (node.kind === 'parameter' && node.hooks.length > 0)
    return refuse('its hooks run when the object is created');
  if (node.kind !== 'method') return undefined;
  const used = promotedParametersOf(node).find((parameter) => {
    const key = keyOfNode(parameter, member.owner.name);
    const links = [...liveness.usesOf(key), ...liveness.usesOf(writeKeyOf(key))];
    return links.some(({ from }) => from !== keyOfNode(node, member.owner.name));
  });
  return (
    used && refuse(`it declares $${used.name.text}, which is still used`, { file, node: used })
  );
}
