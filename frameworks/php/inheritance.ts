/** Members that code outside the project reaches through what the project's classes inherit. */

import {
  accessedNamesIn,
  defineUsageProvider,
  kindOf,
  memberTableOf,
  ownMembersOf,
  usageOf,
} from '#graph';
import type { ClassInfo, Member } from '#symbols';
import { tagsOf } from '#types';

export const builtinOverrides = defineUsageProvider({
  name: 'builtin',
  usesOfClass: (info) => overriding(info, 'builtin').map((member) => usageOf(info, member)),
});

export const vendorOverrides = defineUsageProvider({
  name: 'vendor',
  usesOfClass(info, { sources }) {
    // A base class or a trait also uses members that it never declares, as in `$this->handle()`.
    const named = ancestorsFrom(info, 'vendor').flatMap((above) => {
      const text = above.place.path && !above.isInterface && sources.text(above.place.path);
      const names = text ? namesIn(above, text.text) : new Set();
      return projectMembersOf(info).filter(
        (member) => names.has(member.name) && (above.kind === 'trait' || isInherited(member)),
      );
    });
    const members = [...overriding(info, 'vendor'), ...named, ...possiblyUsedByMissingParent(info)];
    return members.map((member) => usageOf(info, member));
  },
});

export const apiTags = defineUsageProvider({
  name: 'api',
  usesOfClass(info) {
    const members = isApi(info.summary)
      ? projectMembersOf(info).filter(isInherited)
      : ownMembersOf(info).filter(({ summary }) => isApi(summary));
    return members.map((member) => usageOf(info, member));
  },
});

const namesBySummary = new WeakMap<object, Set<string>>();

function namesIn({ summary }: ClassInfo, text: string): Set<string> {
  const names = namesBySummary.get(summary) ?? accessedNamesIn(text);
  namesBySummary.set(summary, names);
  return names;
}

function overriding(info: ClassInfo, origin: 'vendor' | 'builtin'): Member[] {
  const foreign = ancestorsFrom(info, origin);
  if (foreign.length === 0) return [];
  return projectMembersOf(info).filter((member) =>
    foreign.some((above) => memberTableOf(above, kindOf(member)).own(member.name)),
  );
}

/** A parent that is not installed could declare any member, and such a trait use even a private one. */
function possiblyUsedByMissingParent(info: ClassInfo): Member[] {
  if (info.isComplete) return [];
  return projectMembersOf(info).filter((member) => isInherited(member) || !info.knowsOwnMembers);
}

function ancestorsFrom(info: ClassInfo, origin: 'vendor' | 'builtin'): ClassInfo[] {
  const above = [info, ...info.ancestors].flatMap((each) => [each, ...each.allTraits]);
  return above.filter(({ place }) => place.origin === origin);
}

function projectMembersOf(info: ClassInfo): Member[] {
  return [info, ...info.ancestors]
    .filter(({ place }) => place.origin === 'project')
    .flatMap(ownMembersOf);
}

function isInherited({ visibility }: Member): boolean {
  return visibility !== 'private';
}

function isApi(summary: { doc: string | null }): boolean {
  return (
    summary.doc?.includes('api') === true && tagsOf(summary).some(({ name }) => name === 'api')
  );
}
