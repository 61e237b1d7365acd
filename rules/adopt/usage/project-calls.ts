/** Every method call of the project, looked up by the class or method that it calls. */

import type { Analysis } from '#analysis';
import { append, type Use, type User } from '#graph';
import { isWithin, Unreadable } from '#project';
import type { ClassInfo, MethodInfo } from '#symbols';
import { foldCase, sameName, shortName, toBytes } from '#syntax';
import { withTraitsAndAncestors } from '#types';
import { type Caller, callsCollector } from './calls-collector.ts';

export interface CallSite {
  path: string;
  caller: User;
  use: Use;
  isTest: boolean;
}

export interface Calls {
  /** The calls that are known to reach it. They are the evidence for a proposal. */
  certain: CallSite[];
  /** Those, plus unresolved calls that might reach it. A proposed attribute must allow them all. */
  possible: CallSite[];
}

export class ProjectCalls {
  /** Every class that has a method or uses some symbol. */
  readonly classNames = new Set<string>();
  private readonly byClass = new Map<string, CallSite[]>();
  private readonly byClassAndName = new Map<ClassInfo, Map<string, CallSite[]>>();
  private readonly untypedByName = new Map<string, CallSite[]>();
  private readonly stateChangingMethods = new Set<string>();
  private readonly externalNames = new Set<string>();
  private readonly unparsedTexts: (string | Unreadable)[];

  constructor({ collect, sources, project }: Analysis) {
    const files = collect(callsCollector);
    for (const [path, { callers, externalNames }] of files) {
      for (const caller of callers) this.add(path, caller);
      for (const name of externalNames) this.externalNames.add(name);
    }
    const isForeign = (path: string) => project.foreignFolders.some((each) => isWithin(path, each));
    this.unparsedTexts = sources.phpFiles
      .filter((path) => !files.has(path) && !isForeign(path))
      .map((path) => sources.read(path));
  }

  /**
   * The calls of one method. Overrides are ignored, so use it only for a class without subclasses.
   */
  ofMethod({ owner, name }: MethodInfo): Calls {
    const certain = this.callsNamed(owner, name).filter(({ use }) => !use.unresolved);
    // A parent or a trait can call `$this->run()` without declaring `run()`. Such a call is
    // unresolved, and may reach this class.
    const unresolved = withTraitsAndAncestors(owner)
      .flatMap((each) => this.callsNamed(each, name))
      .filter(({ use }) => use.unresolved);
    return { certain, possible: [...certain, ...unresolved, ...this.callsOnUnknownType(name)] };
  }

  /** The calls that are known to reach any method of this class, `new` included. */
  resolvedCallsOn(info: ClassInfo): CallSite[] {
    return this.callsOn(info).filter(({ use }) => !use.unresolved);
  }

  /** The calls of any method of this class. */
  ofClass(info: ClassInfo): Calls {
    // `$unknown->run()` is not counted if an ancestor has `run()` too. The call can rely on the
    // ancestor's method, which an attribute on this class does not restrict.
    const ownNames = info.summary.methods
      .filter(({ visibility }) => visibility === 'public')
      .map(({ name }) => name)
      .filter((name) => !info.ancestors.some((ancestor) => ancestor.methods.find(name)));
    const possible = [
      ...[info, ...info.allTraits].flatMap((each) => this.callsOn(each)),
      ...ownNames.flatMap((name) => this.callsOnUnknownType(name)),
    ];
    return { certain: this.resolvedCallsOn(info), possible };
  }

  /** Whether the method's own body writes to a property of its class. */
  changesState({ owner, name }: MethodInfo): boolean {
    return this.stateChangingMethods.has(`${owner.name}::${name}`);
  }

  /**
   * Whether non-test code outside the class's namespace names it in any way. A file that cannot be
   * parsed counts if it contains the short name.
   */
  isNamedOutside({ name }: ClassInfo): boolean {
    const word = shortName(name);
    return (
      this.externalNames.has(foldCase(name)) ||
      this.unparsedTexts.some((text) => text instanceof Unreadable || text.includes(word))
    );
  }

  private add(path: string, caller: Caller): void {
    const { class: className, isTest } = caller;
    if (className) this.classNames.add(className);
    if (caller.changesState) this.stateChangingMethods.add(`${className}::${caller.name}`);
    for (const use of caller.uses) {
      const { receiver, declaring, name } = use;
      const site = { path, caller, use, isTest };
      if (receiver !== null) append(this.byClass, foldCase(receiver), site);
      else if (name !== null) append(this.untypedByName, foldCase(name), site);
      if (declaring !== null && declaring !== receiver)
        append(this.byClass, foldCase(declaring), site);
    }
  }

  private callsOn({ name }: ClassInfo): CallSite[] {
    return this.byClass.get(foldCase(name)) ?? [];
  }

  /** The calls on this class with this name, and those with a computed one, as in `$a->$name()`. */
  private callsNamed(info: ClassInfo, name: string): CallSite[] {
    let byName = this.byClassAndName.get(info);
    if (!byName) {
      byName = new Map();
      for (const site of this.callsOn(info)) append(byName, foldCase(site.use.name ?? ''), site);
      this.byClassAndName.set(info, byName);
    }
    return [...(byName.get(foldCase(name)) ?? []), ...(byName.get('') ?? [])];
  }

  /**
   * Calls such as `$unknown->run()`. `new $class` is left out: every container has one, and it
   * would rule out every proposal for a constructor.
   */
  private callsOnUnknownType(name: string): CallSite[] {
    return sameName(name, '__construct') ? [] : (this.untypedByName.get(foldCase(name)) ?? []);
  }
}

/** The calls that come neither from tests nor from `owner` itself. */
export function callsFromOtherClasses(sites: readonly CallSite[], owner: ClassInfo): CallSite[] {
  return sites.filter(({ caller, isTest }) => !isTest && !owner.is(caller.class ?? ''));
}

/** For messages: the name of each calling class, function or file, sorted. */
export function callersOf(sites: readonly CallSite[]): string[] {
  const names = sites.map(
    ({ caller, path }) => caller.class ?? (caller.name ? `${caller.name}()` : toBytes(path)),
  );
  return [...new Set(names)].sort();
}
