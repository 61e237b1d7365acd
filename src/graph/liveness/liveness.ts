/** Which members are alive, and through what. */
import type { ClassInfo } from '#symbols';
import { foldCase } from '#syntax';
import { append } from '../append.ts';
import { type MemberKind, memberKeyIn, writeKeyOf } from '../usage/members.ts';
import type { ProjectUsageContext, Usage, UsageProvider } from '../usage/provider.ts';
import { usagesInBrokenCode, usagesInTexts } from '../usage/text-usages.ts';
import type { Declared } from './declared.ts';
import type { FileFacts, Piece } from './facts.ts';
import type { LooseName } from './loose-names.ts';
import { Resolver } from './resolver.ts';
import { Spread } from './spread.ts';
import { type Link, UseGraph } from './use-graph.ts';

export interface ProjectMember extends Declared {
  path: string;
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
  private readonly resolver: Resolver;
  private readonly graph: UseGraph;
  /** For each key that is alive, the last link of a shortest path to it. `null` for an entry point. */
  private readonly reasons = new Map<string, Link | null>();
  private looseNames: Map<string, (LooseName & { path: string })[]> | undefined;

  constructor(
    context: ProjectUsageContext,
    private readonly facts: ReadonlyMap<string, FileFacts>,
    settings: LivenessSettings,
  ) {
    this.resolver = new Resolver(context.symbols, classesOf(context, facts));
    const excluders = settings.providers.filter(({ excludes }) => excludes);
    this.graph = new UseGraph(this.resolver, excluders);
    for (const [path, { members, pieces }] of facts) {
      for (const member of members) this.members.set(member.key, { ...member, path });
      for (const piece of pieces) this.link(path, piece);
    }
    this.linkOtherFiles(context, settings.providers);
    this.spreadFrom(
      [...this.members.values()].filter((each) => each.isEntry || settings.isUnjudged(each)),
    );
  }

  isAlive(key: string): boolean {
    return this.reasons.has(key);
  }

  usesOf(key: string): readonly Link[] {
    return this.graph.linksTo(key);
  }

  /** A new search along the uses that count. */
  spreadTo(isWanted: (key: string) => boolean): Spread {
    return new Spread(this.graph, isWanted);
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
    const unparsed = context.sources.phpFiles.filter((each) => !this.facts.has(each));
    const names = this.resolver.foldedNames();
    for (const path of unparsed)
      link(
        path,
        'unparsed-file',
        usagesInBrokenCode(context.sources.text(path)?.text ?? '', names),
      );
  }

  private link(path: string, piece: Piece): void {
    this.graph.add(path, piece);
    for (const { class: owner, name, kind, line } of piece.uses) {
      if (owner === null && name === null && !this.blindUses.has(kind))
        this.blindUses.set(kind, { path, line });
    }
  }

  private spreadFrom(entries: ProjectMember[]): void {
    const spread = this.spreadTo((key) => !this.isAlive(key));
    const arrive = (link: Link) => this.reasons.set(link.to, link);
    spread.follow(null, arrive);
    for (const key of entries.flatMap((member) => [member.key, writeKeyOf(member.key)])) {
      if (!this.reasons.has(key)) this.reasons.set(key, null);
    }
    for (const key of this.reasons.keys()) spread.follow(key, arrive);
  }
}

function classesOf(
  { symbols }: ProjectUsageContext,
  facts: ReadonlyMap<string, FileFacts>,
): ClassInfo[] {
  const names = [...facts.keys()].flatMap((path) => symbols.index.summaryOf(path).classes);
  return [...new Set(names.flatMap(({ name }) => symbols.findClass(name) ?? []))];
}
