/**
 * Finds dead members that must stay: without them PHP would fail to load the project, or a class
 * that is in use would break.
 */
import type { ClassInfo, Member, Symbols } from '#symbols';
import { sameName } from '#syntax';
import { keyOfMember, kindOf, memberTableOf, ownMembersOf } from '../usage/members.ts';
import type { Liveness } from './liveness.ts';

/** Why a dead member must stay, as a clause for a refusal. `undefined` if it can go. */
export function reasonToKeep(
  symbols: Symbols,
  liveness: Liveness,
  member: Member,
): string | undefined {
  const family = [member.owner, ...symbols.descendantsOf(member.owner)];
  for (const info of family) {
    const reason = reasonToKeepIn(info, member);
    if (reason) return reason;
  }
  if (!sameName(member.name, '__construct')) return undefined;
  const inheritors = family.filter(
    (info) => info.methods.find(member.name)?.summary === member.summary,
  );
  const living = inheritors
    .flatMap((info) => [info, ...info.ancestors])
    .filter((info) => family.includes(info))
    .flatMap(ownMembersOf)
    .find((each) => isOfInstance(each) && liveness.isAlive(keyOfMember(each)));
  return (
    living &&
    `${living} is alive, so something may create the object in a way that phplx cannot see`
  );
}

function isOfInstance(member: Member): boolean {
  return ['method', 'property'].includes(kindOf(member)) && !member.summary.isStatic;
}

function reasonToKeepIn(info: ClassInfo, member: Member): string | undefined {
  const kind = kindOf(member);
  const { traitAliases, traitExclusions } = info.summary;
  const isAdapted = [...traitAliases, ...traitExclusions].some(({ method }) =>
    sameName(method, member.name),
  );
  if (kind === 'method' && member.owner.kind === 'trait' && isAdapted)
    return `a trait rule of ${info} names it`;

  const table = memberTableOf(info, kind);
  const own = table.own(member.name);
  if (own && own.summary !== member.summary && own.attribute('Override'))
    return `${own} has #[Override]`;
  if (table.find(member.name)?.summary !== member.summary) return undefined;

  const others = [info, ...info.ancestors]
    .flatMap((each) =>
      [
        memberTableOf(each, kind).own(member.name) ?? [],
        memberTableOf(each, kind).offeredByTraits,
      ].flat(),
    )
    .filter(({ name, summary }) => sameName(name, member.name) && summary !== member.summary);
  if (kind === 'constant' || kind === 'enumCase') {
    const isAmbiguous = others.length > 1 && others.some(({ owner }) => owner.isInterface);
    return isAmbiguous ? `${info} would inherit it twice` : undefined;
  }
  const abstractDeclaration = others.find(isAbstractDeclaration);
  if (abstractDeclaration && !isAbstractDeclaration(member))
    return `${abstractDeclaration.writtenIn} demands it`;
  const clashes = table.offeredByTraits.filter(({ name }) => sameName(name, member.name));
  return member.owner === info && clashes.length > 1
    ? `it settles a clash between traits`
    : undefined;
}

function isAbstractDeclaration({ summary, owner }: Member): boolean {
  return summary.isAbstract || owner.isInterface;
}
