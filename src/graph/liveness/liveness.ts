/** Which members are alive, and through what. */
import type { ClassInfo } from '../../symbols/class-info.ts';
import type { Member } from '../../symbols/member.ts';
import { foldCase } from '../../syntax/bytes.ts';
import { append } from '../append.ts';
import { keyOfMember, kindOf, type MemberKind, memberKeyIn, writeKeyOf } from '../usage/members.ts';
import type { ProjectUsageContext, Usage, UsageProvider } from '../usage/provider.ts';
import { usagesInBrokenCode, usagesInTexts } from '../usage/text-usages.ts';
import type { Declared } from './declared.ts';
import type { FileFacts, FoundUse, Piece } from './facts.ts';
import type { LooseName } from './loose-names.ts';
import { Resolver } from './resolver.ts';

export interface ProjectMember extends Declared {
  path: string;
}

/** One use of one member. */
export interface Link {
  /** The key of the member that makes it. `null`: it comes from an entry point. */
  from: string | null;
  to: string;
  path: string;
  piece: Piece;
  use: FoundUse;
  isOverUnknownType: boolean;
  /** Why it keeps nothing alive: the name of an excluder. */
  excludedBy: string | undefined;
  /** It is a read that only serves a write. */
  isIncidental: boolean;
}

interface LivenessSettings {
  providers: readonly UsageProvider[];
  /** Members that count as alive because nobody wants to hear of them. */
  isUnjudged(member: ProjectMember): boolean;
}

const NO_CODE = {
  kind: 'file',
  class: null,
  name: null,
  namespace: '',
  line: 1,
  owner: null,
} as const;

export class Liveness {
  readonly members = new Map<string, ProjectMember>();
  /** For each kind of member, a use whose receiver and name are both unknown. */
  readonly blindUses = new Map<MemberKind, { path: string; line: number }>();
  private readonly incoming = new Map<string, Link[]>();
  private readonly outgoing = new Map<string | null, Link[]>();
  /** For each key that is alive, the last link of a shortest path to it. `null` for an entry point. */
  private readonly reasons = new Map<string, Link | null>();
  private readonly keys = new Map<Member, string>();
  private readonly resolver: Resolver;
  private readonly excluders: UsageProvider[];
  private looseNames: Map<string, (LooseName & { path: string })[]> | undefined;

  constructor(
    context: ProjectUsageContext,
    private readonly facts: ReadonlyMap<string, FileFacts>,
    settings: LivenessSettings,
  ) {
    this.resolver = new Resolver(context.symbols, classesOf(context, facts));
    this.excluders = settings.providers.filter(({ excludes }) => excludes);
    for (const [path, { members, pieces }] of facts) {
      for (const member of members) this.members.set(member.key, { ...member, path });
      for (const piece of pieces) this.link(path, piece);
    }
    this.linkOtherFiles(context, settings.providers);
    this.spread(
      [...this.members.values()].filter((each) => each.isEntry || settings.isUnjudged(each)),
    );
  }

  isAlive(key: string): boolean {
    return this.reasons.has(key);
  }

  usesOf(key: string): readonly Link[] {
    return this.incoming.get(key) ?? [];
  }

  usesBy(key: string): readonly Link[] {
    return this.outgoing.get(key) ?? [];
  }

  /** The member that a key stands for, whether for its reading or its writing. */
  memberAt(key: string | null): ProjectMember | undefined {
    return key === null ? undefined : this.members.get(memberKeyIn(key));
  }

  /** A shortest path from an entry point. It is empty for one, and for what is dead. */
  pathTo(key: string): Link[] {
    const path: Link[] = [];
    for (let link = this.reasons.get(key); link; link = this.reasons.get(link.from ?? ''))
      path.push(link);
    return path.reverse();
  }

  looseNamesFor(name: string): readonly (LooseName & { path: string })[] {
    if (!this.looseNames) {
      this.looseNames = new Map();
      for (const [path, { looseNames }] of this.facts) {
        for (const each of looseNames)
          append(this.looseNames, foldCase(each.word), { ...each, path });
      }
    }
    return this.looseNames.get(foldCase(name)) ?? [];
  }

  private linkOtherFiles(context: ProjectUsageContext, providers: readonly UsageProvider[]): void {
    const link = (path: string, provider: string, usages: Usage[]) =>
      this.link(path, {
        ...NO_CODE,
        uses: usages.map((usage) => ({ ...usage, provider, line: 0 })),
      });
    for (const provider of providers) {
      for (const { path, usages } of usagesInTexts(provider, context))
        link(path, provider.name, usages);
      link('', provider.name, provider.usesOfProject?.(context) ?? []);
    }
    for (const path of context.sources.phpFiles.filter((each) => !this.facts.has(each)))
      link(path, 'unparsed-file', usagesInBrokenCode(context.sources.text(path)?.text ?? ''));
  }

  private link(path: string, piece: Piece): void {
    for (const use of piece.uses) {
      const { members, isOverUnknownType } = this.resolver.resolve(use, piece.class);
      if (use.class === null && use.name === null && !this.blindUses.has(use.kind))
        this.blindUses.set(use.kind, { path, line: use.line });
      const from = use.isEntry ? null : piece.owner;
      for (const member of members) {
        const seen = {
          member,
          path,
          className: piece.class,
          namespace: piece.namespace,
          isOverUnknownType,
        };
        const excludedBy = this.excluders.find((each) => each.excludes?.(seen))?.name;
        const hasHooks = 'hasHooks' in member.summary && member.summary.hasHooks;
        const isIncidental = use.isIncidental === true && !hasHooks;
        for (const to of this.keysReached(member, use)) {
          const link = { from, to, path, piece, use, isOverUnknownType, excludedBy, isIncidental };
          append(this.incoming, to, link);
          append(this.outgoing, from, link);
        }
      }
    }
  }

  private keysReached(member: Member, { access }: Usage): string[] {
    const key = this.keys.get(member) ?? keyOfMember(member);
    this.keys.set(member, key);
    if (access === 'read' || kindOf(member) !== 'property') return [key];
    return access === 'write' ? [writeKeyOf(key)] : [key, writeKeyOf(key)];
  }

  private spread(entries: ProjectMember[]): void {
    const follow = (from: string | null) => {
      for (const link of this.outgoing.get(from) ?? []) {
        if (counts(link) && !this.reasons.has(link.to)) this.reasons.set(link.to, link);
      }
    };
    follow(null);
    for (const key of entries.flatMap((member) => [member.key, writeKeyOf(member.key)])) {
      if (!this.reasons.has(key)) this.reasons.set(key, null);
    }
    for (const key of this.reasons.keys()) follow(key);
  }
}

export function counts({ excludedBy, isIncidental }: Link): boolean {
  return excludedBy === undefined && !isIncidental;
}

function classesOf(
  { symbols }: ProjectUsageContext,
  facts: ReadonlyMap<string, FileFacts>,
): ClassInfo[] {
  const names = [...facts.keys()].flatMap((path) => symbols.index.summaryOf(path).classes);
  return [...new Set(names.flatMap(({ name }) => symbols.findClass(name) ?? []))];
}
