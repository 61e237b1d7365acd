/** The calls of the project's index, looked up by what they reach. */

import type { Analysis } from '#analysis';
import { append, type Use, type User } from '#graph';
import { isWithin, Unreadable } from '#project';
import type { ClassInfo, MethodInfo } from '#symbols';
import { foldCase, sameName, shortName, toBytes } from '#syntax';
import { type Caller, callsCollector } from './calls-collector.ts';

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
  private readonly byClassAndName = new Map<ClassInfo, Map<string, CallSite[]>>();
  private readonly untypedByName = new Map<string, CallSite[]>();
  private readonly writers = new Set<string>();
  private readonly borrowedNames = new Set<string>();
  private readonly unparsed: (string | Unreadable)[];

  constructor({ collect, sources, project }: Analysis) {
    const files = collect(callsCollector);
    for (const [path, { callers, borrowedNames }] of files) {
      for (const caller of callers) this.add(path, caller);
      for (const name of borrowedNames) this.borrowedNames.add(name);
    }
    const isForeign = (path: string) => project.foreignFolders.some((each) => isWithin(path, each));
    this.unparsed = sources.phpFiles
      .filter((path) => !files.has(path) && !isForeign(path))
      .map((path) => sources.read(path));
  }

  /** The calls of one method, in a class that nothing extends. */
  ofMethod({ owner, name }: MethodInfo): Calls {
    const certain = this.named(owner, name).filter(({ use }) => !use.unresolved);
    // What a parent or a trait calls on `$this` without declaring it can end up in this class.
    const unresolved = [owner, ...owner.ancestors]
      .flatMap((each) => [each, ...each.allTraits])
      .flatMap((each) => this.named(each, name))
      .filter(({ use }) => use.unresolved);
    return { certain, possible: [...certain, ...unresolved, ...this.untyped(name)] };
  }

  /** The resolved calls of any method of a class, and `new`. */
  certainOn(info: ClassInfo): CallSite[] {
    return this.on(info).filter(({ use }) => !use.unresolved);
  }

  ofClass(info: ClassInfo): Calls {
    // A call on an unknown type could as well be of an ancestor's method, which stays open.
    const ownNames = info.summary.methods
      .filter(({ visibility }) => visibility === 'public')
      .map(({ name }) => name)
      .filter((name) => !info.ancestors.some((above) => above.methods.find(name)));
    const possible = [
      ...[info, ...info.allTraits].flatMap((each) => this.on(each)),
      ...ownNames.flatMap((name) => this.untyped(name)),
    ];
    return { certain: this.certainOn(info), possible };
  }

  /** Whether its own body writes to a property of its class. */
  changesState({ owner, name }: MethodInfo): boolean {
    return this.writers.has(`${owner.name}::${name}`);
  }

  /** Whether code outside its namespace and the tests names it, as a type or in any other way. */
  isNamedOutside({ name }: ClassInfo): boolean {
    const word = shortName(name);
    return (
      this.borrowedNames.has(foldCase(name)) ||
      this.unparsed.some((text) => text instanceof Unreadable || text.includes(word))
    );
  }

  private add(path: string, caller: Caller): void {
    const { class: className, isTest } = caller;
    if (className) this.classNames.add(className);
    if (caller.changesState) this.writers.add(`${className}::${caller.name}`);
    for (const use of caller.uses) {
      const { receiver, declaring, name } = use;
      const site = { path, caller, use, isTest };
      if (receiver !== null) append(this.byClass, foldCase(receiver), site);
      else if (name !== null) append(this.untypedByName, foldCase(name), site);
      if (declaring !== null && declaring !== receiver)
        append(this.byClass, foldCase(declaring), site);
    }
  }

  private on({ name }: ClassInfo): CallSite[] {
    return this.byClass.get(foldCase(name)) ?? [];
  }

  /** The calls on a class that have this name, or could have. */
  private named(info: ClassInfo, name: string): CallSite[] {
    let byName = this.byClassAndName.get(info);
    if (!byName) {
      byName = new Map();
      for (const site of this.on(info)) append(byName, foldCase(site.use.name ?? ''), site);
      this.byClassAndName.set(info, byName);
    }
    return [...(byName.get(foldCase(name)) ?? []), ...(byName.get('') ?? [])];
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
