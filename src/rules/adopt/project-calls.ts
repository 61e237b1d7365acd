/** The calls of the project's index, looked up by what they reach. */
import { append } from '../../graph/append.ts';
import { usesCollector } from '../../graph/collect-uses.ts';
import type { Use, User } from '../../graph/use.ts';
import type { ClassInfo } from '../../symbols/class-info.ts';
import type { MethodInfo } from '../../symbols/member.ts';
import { foldCase, sameName, toBytes } from '../../syntax/bytes.ts';
import type { Analysis } from '../rule.ts';
import { isTestPlace } from '../test-code.ts';

export interface CallSite {
  path: string;
  caller: User;
  use: Use;
  isTest: boolean;
}

export interface Calls {
  /** The evidence for a proposal. */
  certain: CallSite[];
  /** Those, and the unresolved calls that could be among them. A proposal must allow them all. */
  possible: CallSite[];
}

export class ProjectCalls {
  /** Every class that has a method or uses something. */
  readonly classNames = new Set<string>();
  private readonly byClass = new Map<string, CallSite[]>();
  private readonly untypedByName = new Map<string, CallSite[]>();
  private readonly writers = new Set<string>();

  constructor(private readonly analysis: Analysis) {
    for (const [path, users] of analysis.collect(usesCollector)) {
      for (const caller of users) this.add(path, caller);
    }
  }

  /** The calls of one method, in a class that nothing extends. */
  ofMethod({ owner, name }: MethodInfo): Calls {
    const isNamed = ({ use }: CallSite) => use.name === null || sameName(use.name, name);
    const certain = this.resolvedOn(owner).filter(isNamed);
    const doubtful = [...this.unresolvedNear(owner).filter(isNamed), ...this.untyped(name)];
    return { certain, possible: [...certain, ...doubtful] };
  }

  /** The calls of any method of a class, and `new`. */
  ofClass(info: ClassInfo): Calls {
    const certain = this.resolvedOn(info);
    // A call on an unknown type could as well be of an ancestor's method, which stays open.
    const ownNames = info.summary.methods
      .filter(({ visibility }) => visibility === 'public')
      .map(({ name }) => name)
      .filter((name) => !info.ancestors.some((above) => above.methods.find(name)));
    const possible = [
      ...[info, ...info.allTraits].flatMap((each) => this.on(each)),
      ...ownNames.flatMap((name) => this.untyped(name)),
    ];
    return { certain, possible };
  }

  /** Whether its own body writes to a property of its class. */
  changesState({ owner, name }: MethodInfo): boolean {
    return this.writers.has(`${owner.name}::${name}`);
  }

  private add(path: string, caller: User): void {
    const { namespace, class: className } = caller;
    if (className) this.classNames.add(className);
    const isTest = isTestPlace(this.analysis, {
      path,
      namespace,
      className: className ?? undefined,
    });
    for (const use of caller.uses) {
      const site = { path, caller, use, isTest };
      if (use.form === 'write' && use.receiver === className && caller.kind === 'method')
        this.writers.add(`${className}::${caller.name}`);
      if (use.kind !== 'method' || use.form === 'clone') continue;
      if (use.receiver === null && use.name !== null)
        append(this.untypedByName, foldCase(use.name), site);
      for (const name of new Set([use.receiver, use.declaring])) {
        if (name !== null) append(this.byClass, foldCase(name), site);
      }
    }
  }

  private on({ name }: ClassInfo): CallSite[] {
    return this.byClass.get(foldCase(name)) ?? [];
  }

  private resolvedOn(info: ClassInfo): CallSite[] {
    return this.on(info).filter(({ use }) => !use.unresolved);
  }

  /** What a parent or a trait calls on `$this` without declaring it can end up in this class. */
  private unresolvedNear(info: ClassInfo): CallSite[] {
    return [info, ...info.ancestors]
      .flatMap((each) => [each, ...each.allTraits])
      .flatMap((each) => this.on(each))
      .filter(({ use }) => use.unresolved);
  }

  /** Every container has a `new $class`, and it names no class in particular. */
  private untyped(name: string): CallSite[] {
    return sameName(name, '__construct') ? [] : (this.untypedByName.get(foldCase(name)) ?? []);
  }
}

/** The calls that are neither a test's nor the class's own. */
export function fromOthers(sites: readonly CallSite[], owner: ClassInfo): CallSite[] {
  return sites.filter(({ caller, isTest }) => !isTest && !owner.is(caller.class ?? ''));
}

/** A class, or else the function or file that makes the call. */
export function callersOf(sites: readonly CallSite[]): string[] {
  const names = sites.map(
    ({ caller, path }) => caller.class ?? (caller.name ? `${caller.name}()` : toBytes(path)),
  );
  return [...new Set(names)].sort();
}
