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
  /** True if no other dead member uses it, except those that it uses in turn, in a cycle. */
  isStartOfChain: boolean;
}

const REASON_TEXTS = {
  unused: 'is unused',
  unread: 'is never read',
  unwritten: 'is never written',
};

export const unusedMember = defineRule<UnusedMember, typeof OPTIONS>({
  id: 'dead-code/unused-member',
  summary: 'A method, constant, enum case or property is not used by any code that can run.',
  explanation: `The rule starts from the entry points: code outside classes, functions, magic
    methods, \`@api\` members and whatever a framework calls. A member that cannot be reached from
    one of them is dead, even if other dead code uses it. If dead \`a()\` calls \`b()\`, the
    finding is on \`a()\` and lists \`b()\` beneath it. A property must be both read and written.

    The rule always reads the whole project. \`$unknown->run()\` keeps every method named \`run\`
    alive, and \`$cart->$name()\` keeps every method of \`Cart\` alive.
    \`phplx dead-code --why 'Cart::add'\` shows what keeps a member alive.`,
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
  hasMultilineMessages: true,
  collectors: (context) => [factsCollector(context, context.options)],
  checkProject(context) {
    const { options, sources, report } = context;
    const liveness = livenessOf(context, options);
    const dead = deadMembersOf(liveness, {
      read: options.detect.includes('unreadProperties'),
      write: options.detect.includes('unwrittenProperties'),
    });
    if (liveness.usesOnUnknownTypes > 0)
      context.note(
        `Uses on receivers of unknown type: ${liveness.usesOnUnknownTypes}. Each keeps every member of its name alive.`,
      );
    const chains = chainsOf(liveness, dead);
    const chainStarts = new Set(chains.map(({ first }) => first));
    for (const chain of options.reportEach ? dead.map((first) => ({ first, rest: [] })) : chains) {
      const { first } = chain;
      const file = sources.text(first.member.path);
      const data = { ...first, liveness, isStartOfChain: chainStarts.has(first) };
      if (file) report(file, first.member, messageFor(liveness, chain), data);
    }
  },
});

function messageFor(liveness: Liveness, { first, rest }: Chain): string {
  const lines = rest.map((each) => `So ${clauseFor(liveness, each)}.`);
  return [`${clauseFor(liveness, first)}.`, ...lines].join('\n');
}

/** Such as `Cart::add() is unused`, with a note if some of its uses were discounted. */
function clauseFor(liveness: Liveness, { member, reason, keys }: DeadMember): string {
  const links = keys.flatMap((key) => liveness.usesOf(key));
  const excluders = new Set(links.flatMap(({ excludedBy }) => excludedBy ?? []));
  const note =
    excluders.size > 0 ? ` (uses discounted by ${toBytes([...excluders].join(', '))})` : '';
  return `${memberLabelOf(member)} ${REASON_TEXTS[reason]}${note}`;
}
