/** Works out which members are alive, by following the uses from every entry point. */
import type { ClassInfo } from '#symbols';
import { foldCase } from '#syntax';
import { append } from '../append.ts';
import { type MemberKind, memberKeyIn, writeKeyOf } from '../usage/members.ts';
import type { ProjectUsageContext, Usage, UsageProvider } from '../usage/provider.ts';
import { usagesInBrokenCode, usagesInTexts } from '../usage/text-usages.ts';
import type { DeclaredMember } from './declared-members.ts';
import type { CodeUnit, LivenessFacts } from './facts.ts';
import type { NameMention } from './name-mentions.ts';
import { Resolver } from './resolver.ts';
import { Traversal } from './traversal.ts';
import { UseGraph, type UseLink } from './use-graph.ts';

export interface ProjectMember extends DeclaredMember {
  path: string;
}

interface LivenessSettings {
  providers: readonly UsageProvider[];
  /**
   * Whether a member counts as alive because the user does not want it reported, as in an excluded
   * file.
   */
  isExempt(member: ProjectMember): boolean;
}

export class Liveness {
  readonly members = new Map<string, ProjectMember>();
  /**
   * For each kind of member, the first use whose class and name are both unknown, such as
   * `$object->$method()`.
   */
  readonly dynamicUses = new Map<MemberKind, { path: string; line: number }>();
  /** How many uses name a member on a receiver of unknown type. Each keeps all members of that name alive. */
  usesOnUnknownTypes = 0;
  private readonly resolver: Resolver;
  private readonly graph: UseGraph;
  /** For each key that is alive, the last link of a shortest path to it. `null` for an entry point. */
  private readonly reasons = new Map<string, UseLink | null>();
  private nameMentions: Map<string, (NameMention & { path: string })[]> | undefined;

  constructor(
    context: ProjectUsageContext,
    private readonly facts: ReadonlyMap<string, LivenessFacts>,
    settings: LivenessSettings,
  ) {
    this.resolver = new Resolver(context.symbols, classesOf(context, facts));
    const excluders = settings.providers.filter(({ excludes }) => excludes);
    this.graph = new UseGraph(this.resolver, excluders);
    for (const [path, { members, units }] of facts) {
      for (const member of members) this.members.set(member.key, { ...member, path });
      for (const unit of units) this.link(path, unit);
    }
    this.linkOtherFiles(context, settings.providers);
    this.markAliveFrom(
      [...this.members.values()].filter((each) => each.isEntry || settings.isExempt(each)),
    );
  }

  isAlive(key: string): boolean {
    return this.reasons.has(key);
  }

  /** For a property, these are its reads. */
  usesOf(key: string): readonly UseLink[] {
    return this.graph.linksTo(key);
  }

  writesOf(key: string): readonly UseLink[] {
    return this.usesOf(writeKeyOf(key));
  }

  usesAndWritesOf(key: string): UseLink[] {
    return [...this.usesOf(key), ...this.writesOf(key)];
  }

  /** Starts a traversal of the uses that keep members alive. */
  traversalTo(isWanted: (key: string) => boolean): Traversal {
    return new Traversal(this.graph, isWanted);
  }

  /** The member that a key stands for. Both keys of a property give that property. */
  memberAt(key: string | null): ProjectMember | undefined {
    return key === null ? undefined : this.members.get(memberKeyIn(key));
  }

  /**
   * A shortest path of uses from an entry point to this key. Empty for an entry point and for a
   * dead member.
   */
  pathTo(key: string): UseLink[] {
    const path: UseLink[] = [];
    for (let link = this.reasons.get(key); link; link = this.reasons.get(link.from ?? ''))
      path.push(link);
    return path.reverse();
  }

  mentionsOf(name: string): readonly (NameMention & { path: string })[] {
    if (!this.nameMentions) {
      this.nameMentions = new Map();
      for (const [path, { nameMentions }] of this.facts) {
        for (const each of nameMentions)
          append(this.nameMentions, foldCase(each.word), { ...each, path });
      }
    }
    return this.nameMentions.get(foldCase(name)) ?? [];
  }

  private linkOtherFiles(context: ProjectUsageContext, providers: readonly UsageProvider[]): void {
    const link = (path: string, provider: string, usages: Usage[]) => {
      this.graph.addOutsideCode(path, provider, usages);
      for (const usage of usages) this.noteIfDynamic(usage, path, 0);
    };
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

  private link(path: string, unit: CodeUnit): void {
    this.graph.add(path, unit);
    for (const use of unit.uses) {
      if (use.class === null && use.name !== null) this.usesOnUnknownTypes++;
      this.noteIfDynamic(use, path, use.line);
    }
  }

  private noteIfDynamic({ class: owner, name, kind }: Usage, path: string, line: number): void {
    if (owner === null && name === null && !this.dynamicUses.has(kind))
      this.dynamicUses.set(kind, { path, line });
  }

  private markAliveFrom(entries: ProjectMember[]): void {
    const traversal = this.traversalTo((key) => !this.isAlive(key));
    const markAlive = (link: UseLink) => this.reasons.set(link.to, link);
    traversal.follow(null, markAlive);
    for (const key of entries.flatMap((member) => [member.key, writeKeyOf(member.key)])) {
      if (!this.reasons.has(key)) this.reasons.set(key, null);
    }
    for (const key of this.reasons.keys()) traversal.follow(key, markAlive);
  }
}

function classesOf(
  { symbols }: ProjectUsageContext,
  facts: ReadonlyMap<string, LivenessFacts>,
): ClassInfo[] {
  const names = [...facts.keys()].flatMap((path) => symbols.index.summaryOf(path).classes);
  return [...new Set(names.flatMap(({ name }) => symbols.findClass(name) ?? []))];
}
