import { isSameType } from '../model/describe.ts';
import { type Type, UNKNOWN } from '../model/type.ts';
import { joinTypes } from '../set-operations.ts';
import type { TypeSystem } from '../type-system.ts';

/**
 * The most variables, and the most expressions, that a scope tracks. It is copied at every branch,
 * which would be slow in generated code with thousands.
 */
export const MAX_TRACKED = 300;

/** Stands among the names of a reference that only some branches made: `if ($c) $a = &$b;`. */
export const UNCERTAIN_REFERENCE = '';

/** The types of variables and expressions at one point of a function. */
export class Scope {
  /**
   * No execution gets here, as after `return`. Types are still inferred, but this scope is ignored
   * where branches join.
   */
  isUnreachable = false;

  constructor(
    /** By name, with no `$`. */
    readonly variables = new Map<string, Type>(),
    /**
     * The narrowed types of expressions such as `$this->owner` or `$row['id']`, by
     * `expressionKeyOf`.
     */
    readonly expressionTypes = new Map<string, Type>(),
    /** For each variable that is bound by `=&`, all the names that share its value. */
    readonly references = new Map<string, readonly string[]>(),
  ) {}

  copy(): Scope {
    const copy = new Scope(
      new Map(this.variables),
      new Map(this.expressionTypes),
      new Map(this.references),
    );
    copy.isUnreachable = this.isUnreachable;
    return copy;
  }

  /**
   * Forgets the type of every expression that contains this one: that of `$a->b`, when `$a` is
   * assigned.
   */
  invalidateExpression(expressionKey: string): void {
    for (const key of this.expressionTypes.keys()) {
      if (key.includes(expressionKey)) this.expressionTypes.delete(key);
    }
  }

  forgetAllValues(): void {
    for (const name of this.variables.keys()) {
      if (name !== 'this') this.variables.set(name, UNKNOWN);
    }
    this.expressionTypes.clear();
  }

  /** The names of the other scope's variables whose type here is different or missing. */
  differences(other: Scope): string[] {
    return [...other.variables].flatMap(([name, type]) => {
      const own = this.variables.get(name);
      return own && isSameType(own, type) ? [] : name;
    });
  }
}

/**
 * The scope after several branches meet, in which each variable has the union of its types. The
 * result may be one of the given scopes, and not a copy.
 */
export function joinScopes(system: TypeSystem, scopes: readonly Scope[]): Scope {
  const live = scopes.filter(({ isUnreachable }) => !isUnreachable);
  const [first = scopes[0] as Scope] = live;
  if (live.length <= 1) return first;
  const joined = new Scope();
  for (const { variables } of live) {
    for (const name of variables.keys()) {
      if (!joined.variables.has(name)) joined.variables.set(name, joinVariable(system, live, name));
    }
  }
  for (const key of first.expressionTypes.keys()) {
    const types = live.map(({ expressionTypes }) => expressionTypes.get(key));
    if (types.every((type) => type !== undefined))
      joined.expressionTypes.set(key, joinTypes(system, types));
  }
  for (const { references } of live) {
    for (const [name, group] of references) {
      const isCertain = live.every((scope) => scope.references.get(name) === group);
      joined.references.set(
        name,
        isCertain
          ? group
          : [...new Set([UNCERTAIN_REFERENCE, ...group, ...(joined.references.get(name) ?? [])])],
      );
    }
  }
  return joined;
}

/**
 * A variable that some branch leaves unset takes its type from the others. Its guaranteed type is
 * unknown.
 */
function joinVariable(system: TypeSystem, scopes: Scope[], name: string): Type {
  const types: Type[] = [];
  for (const { variables } of scopes) {
    const type = variables.get(name) ?? (system.trustsDocs ? undefined : UNKNOWN);
    if (type && type !== types[0]) types.push(type);
  }
  return types.length === 1 ? (types[0] as Type) : joinTypes(system, types);
}
