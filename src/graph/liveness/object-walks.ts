/**
 * Follows a library from object to object, as a template goes from `post` to `post.author.name`.
 * Each class is visited once for each `Exposure`.
 */
import type { ClassInfo, Member, MethodInfo, PropertyInfo, Symbols } from '#symbols';
import { foldCase } from '#syntax';
import { signatureOfMethod, type Type, TypeSystem, typeOfProperty } from '#types';
import { classesIn, usageOfAllCases } from '../usage/exposure.ts';
import { kindOf } from '../usage/members.ts';
import { membersMatching } from '../usage/pattern.ts';
import { type Exposure, type Usage, usageOf } from '../usage/provider.ts';
import type { ReachedMember, Resolution } from './resolution.ts';

interface Step {
  usages: Usage[];
  next: ClassInfo[];
}

export class ObjectWalks {
  private readonly system: TypeSystem;
  private readonly known = new Map<string, Map<ClassInfo, Resolution>>();

  constructor(
    private readonly symbols: Symbols,
    private readonly membersReachedBy: (usage: Usage) => ReachedMember[],
  ) {
    this.system = new TypeSystem(symbols, [], true);
  }

  from(className: string, exposure: Exposure): Resolution {
    const identity = JSON.stringify(exposure);
    const known = this.known.get(identity) ?? new Map<ClassInfo, Resolution>();
    this.known.set(identity, known);
    const unvisited = new Map<ClassInfo, Resolution>();
    const resolutionAt = (info: ClassInfo | undefined) => {
      const resolution = (info && known.get(info)) ?? {
        reachedMembers: [],
        followUps: [],
        isOverUnknownType: false,
      };
      if (info && !known.has(info)) for (const map of [known, unvisited]) map.set(info, resolution);
      return resolution;
    };
    const first = resolutionAt(this.symbols.findClass(className));
    for (const [info, resolution] of unvisited) {
      const { usages, next } = this.stepAt(info, exposure);
      resolution.reachedMembers = usages.flatMap(this.membersReachedBy);
      resolution.followUps = [...new Set(next)].map(resolutionAt);
    }
    return first;
  }

  private stepAt(info: ClassInfo, { patterns, follows, stopsAt }: Exposure): Step {
    if (stopsAt && isStop(info, stopsAt)) return { usages: [], next: [] };
    const { symbols } = this;
    // The object may really be of a subclass.
    const step: Step = { usages: [], next: symbols.descendantsOf(info) };
    for (const pattern of patterns) {
      for (const member of membersMatching(symbols, info, pattern)) {
        step.usages.push(usageOf(info, member, pattern.access));
        step.next.push(
          ...this.typesAt(member, follows).flatMap((type) => classesIn(symbols, type)),
        );
      }
    }
    if (follows === 'inputs' && info.kind === 'enum') step.usages.push(usageOfAllCases(info.name));
    return step;
  }

  private typesAt(member: Member, follows: Exposure['follows']): Type[] {
    if (kindOf(member) === 'property') return [typeOfProperty(this.system, member as PropertyInfo)];
    const { parameters, returnType } = signatureOfMethod(this.system, member as MethodInfo);
    return follows === 'results' ? [returnType] : parameters.map(({ type }) => type);
  }
}

function isStop(info: ClassInfo, stop: NonNullable<Exposure['stopsAt']>): boolean {
  if (info.lineage.has(foldCase(stop.interface))) return true;
  return stop.method !== undefined && info.methods.has(stop.method) === 'yes';
}
