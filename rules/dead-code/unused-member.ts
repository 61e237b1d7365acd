import { defineRule } from '#analysis';
import {
  type Chain,
  chainsOf,
  type DeadMember,
  deadMembersOf,
  type Liveness,
  memberLabelOf,
} from '#graph';
import { toBytes } from '#syntax';
import { OPTIONS } from './liveness/options.ts';
import { factsCollector, livenessOf } from './liveness/project-liveness.ts';

export interface UnusedMember extends DeadMember {
  liveness: Liveness;
  /** No dead code outside its own cycle uses it. */
  isFirst: boolean;
}

const FAULTS = { unused: 'is unused', unread: 'is never read', unwritten: 'is never written' };

export const unusedMember = defineRule<UnusedMember, typeof OPTIONS>({
  id: 'dead-code/unused-member',
  summary: 'A method, constant, enum case or property is not used by any living code.',
  explanation: `Code outside classes, functions, magic methods, \`@api\` members and whatever a framework calls are
entry points. A member that none of them leads to is dead, even if other dead code uses it. The first dead member of a
chain is reported, with the rest beneath it. A property must be both read and written.

The whole project is always read. A use over an unknown type keeps alive every member of that name, and a use by an
unknown name every member of that type. \`phplx dead-code --why 'A::m'\` shows what keeps a member alive.`,
  knownAs: [
    'shipmonk.deadMethod',
    'shipmonk.deadConstant',
    'shipmonk.deadEnumCase',
    'shipmonk.deadProperty.neverRead',
    'shipmonk.deadProperty.neverWritten',
    'method.unused',
    'classConstant.unused',
    'property.unused',
    'property.onlyRead',
    'property.onlyWritten',
    'UnusedMethod',
    'PossiblyUnusedMethod',
    'UnusedProperty',
    'PossiblyUnusedProperty',
  ],
  options: OPTIONS,
  collectors: (context) => [factsCollector(context, context.options)],
  checkProject(context) {
    const { options, sources, report } = context;
    const liveness = livenessOf(context, options);
    const dead = deadMembersOf(liveness, {
      read: options.detect.includes('unreadProperties'),
      write: options.detect.includes('unwrittenProperties'),
    });
    const chains = chainsOf(liveness, dead);
    const firsts = new Set(chains.map(({ first }) => first));
    for (const chain of options.reportEach ? dead.map((first) => ({ first, rest: [] })) : chains) {
      const { first } = chain;
      const file = sources.text(first.member.path);
      const data = { ...first, liveness, isFirst: firsts.has(first) };
      if (file) report(file, first.member, messageFor(liveness, chain), data);
    }
  },
});

function messageFor(liveness: Liveness, { first, rest }: Chain): string {
  const lines = rest.map((each) => `So ${clauseFor(liveness, each)}.`);
  return [`${clauseFor(liveness, first)}.`, ...lines].join('\n');
}

function clauseFor(liveness: Liveness, { member, reason, keys }: DeadMember): string {
  const links = keys.flatMap((key) => liveness.usesOf(key));
  const excluders = new Set(links.flatMap(({ excludedBy }) => excludedBy ?? []));
  const note =
    excluders.size > 0 ? ` (uses discounted by ${toBytes([...excluders].join(', '))})` : '';
  return `${memberLabelOf(member)} ${FAULTS[reason]}${note}`;
}
