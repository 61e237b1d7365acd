/** Where the libraries go that walk from object to object. Each class is looked at once for each. */
import type { ClassInfo, Member, MethodInfo, PropertyInfo, Symbols } from '#symbols';
import { foldCase } from '#syntax';
import { signatureOfMethod, type Type, TypeSystem, typeOfProperty } from '#types';
import { casesOf, classesIn } from '../usage/exposure.ts';
import { kindOf } from '../usage/members.ts';
import { membersMatching } from '../usage/pattern.ts';
import { type Exposure, type Usage, usageOf } from '../usage/provider.ts';
import type { End, Reached } from './resolver.ts';

interface Step {
  usages: Usage[];
  next: ClassInfo[];
}

export class Walks {
  private readonly system: TypeSystem;
  private readonly known = new Map<string, Map<ClassInfo, Reached>>();

  constructor(
    private readonly symbols: Symbols,
    private readonly endsOf: (usage: Usage) => End[],
  ) {
    this.system = new TypeSystem(symbols, [], true);
  }

  from(className: string, exposure: Exposure): Reached {
    const identity = JSON.stringify(exposure);
    const known = this.known.get(identity) ?? new Map<ClassInfo, Reached>();
    this.known.set(identity, known);
    const fresh = new Map<ClassInfo, Reached>();
    const reachedAt = (info: ClassInfo | undefined) => {
      const reached = (info && known.get(info)) ?? {
        ends: [],
        onward: [],
        isOverUnknownType: false,
      };
      if (info && !known.has(info)) for (const map of [known, fresh]) map.set(info, reached);
      return reached;
    };
    const first = reachedAt(this.symbols.findClass(className));
    for (const [info, reached] of fresh) {
      const { usages, next } = this.stepAt(info, exposure);
      reached.ends = usages.flatMap(this.endsOf);
      reached.onward = [...new Set(next)].map(reachedAt);
    }
    return first;
  }

  private stepAt(info: ClassInfo, { patterns, follows, stopsAt }: Exposure): Step {
    if (stopsAt && isStop(info, stopsAt)) return { usages: [], next: [] };
    const { symbols } = this;
    // A subclass can stand in for it.
    const step: Step = { usages: [], next: symbols.descendantsOf(info) };
    for (const pattern of patterns) {
      for (const member of membersMatching(symbols, info, pattern)) {
        step.usages.push(usageOf(info, member, pattern.access));
        step.next.push(
          ...this.typesAt(member, follows).flatMap((type) => classesIn(symbols, type)),
        );
      }
    }
    if (follows === 'inputs' && info.kind === 'enum') step.usages.push(casesOf(info.name));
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
