/** Explains to a person why a member is alive or dead, and lists its uses. */
import { nearest, UsageError } from '#project';
import type { Symbols } from '#symbols';
import { sameName, shortName, toBytes, toText, withoutLeadingSeparator } from '#syntax';
import { keyOfMember, MEMBER_KINDS, memberTableOf, writeKeyOf } from '../usage/members.ts';
import { memberLabelOf } from './declared-members.ts';
import type { Liveness, ProjectMember } from './liveness.ts';
import type { UseLink } from './use-graph.ts';

const MAX_USES = 10;

export function explainLiveness(symbols: Symbols, liveness: Liveness, wanted: string): string {
  const answers = findMembers(symbols, liveness, wanted).flatMap((member) => {
    const label = toText(memberLabelOf(member));
    if (member.kind !== 'property')
      return explainKey(liveness, member.key, `${label} is`, 'alive', 'dead');
    const unwritten =
      member.optionalAccess === 'write' ? 'never written, and need not be' : 'never written';
    return [
      explainKey(liveness, member.key, `${label} is`, 'read', 'never read'),
      explainKey(liveness, writeKeyOf(member.key), `${label} is`, 'written', unwritten),
    ];
  });
  return answers.join('\n');
}

/**
 * Finds what a user means by `Cart::total`. The class may lack its namespace, and may only inherit
 * the member.
 */
function findMembers(symbols: Symbols, liveness: Liveness, wanted: string): ProjectMember[] {
  const [, owner = '', dollar, name = ''] =
    /^(.+)::(\$?)([^(]+)(?:\(\))?$/.exec(toBytes(wanted)) ?? [];
  if (!name)
    throw new UsageError(`--why: "${wanted}" is no member. Write 'A::m', 'A::C' or 'A::$p'.`);
  const all = [...liveness.members.values()];
  const byShortName = all
    .map(({ className }) => className)
    .filter((each) => sameName(shortName(each), owner));
  const keys = [withoutLeadingSeparator(owner), ...byShortName]
    .flatMap((each) => symbols.findClass(each) ?? [])
    .flatMap((info) =>
      (dollar ? (['property'] as const) : MEMBER_KINDS).flatMap((kind) => {
        const table = memberTableOf(info, kind);
        return table.own(name) ?? table.find(name) ?? [];
      }),
    )
    .map(keyOfMember);
  const found = [...new Set(keys)].flatMap((key) => liveness.members.get(key) ?? []);
  if (found.length > 0) return found;
  const spell = (member: ProjectMember) =>
    owner.includes('\\') ? memberLabelOf(member) : shortName(memberLabelOf(member));
  const meant = nearest(
    wanted.replace('()', ''),
    all.map((each) => toText(spell(each)).replace('()', '')),
  );
  throw new UsageError(
    `--why: the project declares no ${wanted}.${meant ? ` Did you mean "${meant}"?` : ''}`,
  );
}

function explainKey(
  liveness: Liveness,
  key: string,
  subject: string,
  alive: string,
  dead: string,
): string {
  const uses = [...new Set(liveness.usesOf(key).map((link) => describeUse(liveness, link)))];
  const more = uses.length > MAX_USES ? [`and ${uses.length - MAX_USES} more`] : [];
  const lines = [
    `${subject} ${liveness.isAlive(key) ? alive : dead}.`,
    ...(liveness.isAlive(key) ? describePath(liveness, key) : []),
    uses.length > 0 ? '  Uses:' : '  Nothing uses it.',
    ...[...uses.slice(0, MAX_USES), ...more].map((use) => `    ${use}`),
  ];
  return `${lines.join('\n')}\n`;
}

function describePath(liveness: Liveness, key: string): string[] {
  const path = liveness.pathTo(key);
  const [first] = path;
  if (!first) return ['  It is an entry point: PHP calls it, or phplx does not judge it.'];
  const steps = path.map((link) =>
    `    -> ${labelAt(liveness, link.to)}  ${placeOf(link)}`.trimEnd(),
  );
  return [`  Entry point: ${userOf(liveness, first)}`, ...steps];
}

function describeUse(liveness: Liveness, link: UseLink): string {
  const notes = [
    link.from !== null && !liveness.isAlive(link.from) && 'which is dead',
    link.excludedBy && `discounted by ${link.excludedBy}`,
    link.isIncidental && 'only to change it',
  ];
  return `${[userOf(liveness, link), ...notes.filter(Boolean)].join(', ')}  ${placeOf(link)}`.trimEnd();
}

function userOf(liveness: Liveness, { from, unit, use }: UseLink): string {
  if (from !== null) return labelAt(liveness, from);
  if (use.provider) return `the provider "${use.provider}"`;
  return unit.name ? `${toText(unit.name)}()` : 'code outside functions';
}

function labelAt(liveness: Liveness, key: string): string {
  return toText(memberLabelOf(liveness.memberAt(key) as ProjectMember));
}

function placeOf({ path, use, isOverUnknownType }: UseLink): string {
  const notes = [isOverUnknownType && 'over an unknown type', use.name === null && 'by any name'];
  const place = use.line > 0 ? `${path}:${use.line}` : path;
  return [place, ...notes].filter(Boolean).join(', ');
}
