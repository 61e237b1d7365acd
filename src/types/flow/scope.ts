import { join } from '../combine.ts';
import { isSameType } from '../model/describe.ts';
import { type Type, UNKNOWN } from '../model/type.ts';
import type { TypeSystem } from '../type-system.ts';

/** A scope is copied at every branch, so generated code with thousands of variables needs a bound. */
export const MAX_TRACKED = 300;

/** What is known at one point of a function. */
export class Scope {
  /** No run gets here. The types are still worked out, but they count in no join. */
  isDead = false;

  constructor(
    /** By name, with no `$`. */
    readonly variables = new Map<string, Type>(),
    /** What is known of an expression such as `$this->owner` or `$row['id']`, by its spelling. */
    readonly facts = new Map<string, Type>(),
    /** For a variable bound by `=&`, all the names that share its value. */
    readonly links = new Map<string, readonly string[]>(),
  ) {}

  copy(): Scope {
    const copy = new Scope(new Map(this.variables), new Map(this.facts), new Map(this.links));
    copy.isDead = this.isDead;
    return copy;
  }

  /** Drops what is known of anything that is reached through this spelling. */
  forgetFactsAbout(spelling: string): void {
    for (const key of this.facts.keys()) {
      if (key.includes(spelling)) this.facts.delete(key);
    }
  }

  forgetAllValues(): void {
    for (const name of this.variables.keys()) {
      if (name !== 'this') this.variables.set(name, UNKNOWN);
    }
    this.facts.clear();
  }

  /** The variables in which another scope differs from this one. */
  differences(other: Scope): string[] {
    return [...other.variables].flatMap(([name, type]) => {
      const own = this.variables.get(name);
      return own && isSameType(own, type) ? [] : name;
    });
  }
}

/** What holds after any one of these. It may give one of them back. */
export function joinScopes(system: TypeSystem, scopes: readonly Scope[]): Scope {
  const live = scopes.filter(({ isDead }) => !isDead);
  const [first = scopes[0] as Scope] = live;
  if (live.length <= 1) return first;
  const joined = new Scope();
  for (const { variables } of live) {
    for (const name of variables.keys()) {
      if (!joined.variables.has(name)) joined.variables.set(name, joinVariable(system, live, name));
    }
  }
  for (const key of first.facts.keys()) {
    const types = live.map(({ facts }) => facts.get(key));
    if (types.every((type) => type !== undefined)) joined.facts.set(key, join(system, types));
  }
  for (const { links } of live) {
    for (const [name, group] of links) {
      // A link that only some paths have is kept with an empty name, which marks it as doubtful.
      const isCertain = live.every((scope) => scope.links.get(name) === group);
      joined.links.set(
        name,
        isCertain ? group : [...new Set(['', ...group, ...(joined.links.get(name) ?? [])])],
      );
    }
  }
  return joined;
}

/** A variable that one path leaves unset is likely what the others make it, but not for certain. */
function joinVariable(system: TypeSystem, scopes: Scope[], name: string): Type {
  const types: Type[] = [];
  for (const { variables } of scopes) {
    const type = variables.get(name) ?? (system.trustsDocs ? undefined : UNKNOWN);
    if (type && type !== types[0]) types.push(type);
  }
  return types.length === 1 ? (types[0] as Type) : join(system, types);
}
