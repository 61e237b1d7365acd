/**
 * The index of who uses what, as plain JSON. Names are byte strings; those of classes and functions
 * are full, with no leading `\`. An anonymous class goes by its `fullName`.
 */

/** An enum case is a `constant`. Constants outside classes are not indexed. */
export type UsedKind = 'method' | 'function' | 'constant' | 'property';

export type UseForm =
  /** `$a->m()`, `$a?->m()`, `f()`, or a call of a value: `$callable()`. */
  | 'call'
  /** `A::m()`, also with `self`, `static` and `parent`. */
  | 'staticCall'
  /** `new A`, a use of `__construct` even where the class has none. */
  | 'new'
  /** `#[A]`, a use of `__construct`. */
  | 'attribute'
  /** `clone $a`, a use of `__clone`. */
  | 'clone'
  /**
   * `$a->m(...)`, an argument for a `callable` parameter, or `[$a, 'm']` or `'A::m'` if that method
   * exists.
   */
  | 'callable'
  /** A value such as `[$unknown, 'm']`, which has the shape of a callable but may be only data. */
  | 'possibleCallable'
  /** A read of a constant or a property. `$a->p++` is both a read and a write. */
  | 'read'
  | 'write';

/**
 * One expression can give several uses: one for each class of a union type, and for each name that
 * it can have.
 */
export interface Use {
  kind: UsedKind;
  form: UseForm;
  /**
   * The member's name as it is declared, without a property's `$`. `null` if the name is dynamic.
   */
  name: string | null;
  /** The class that the receiver is known to be. `null`: its type is unknown, or this is a function. */
  receiver: string | null;
  /**
   * The class that declares the member, or gets it from a trait. `null` for a default constructor,
   * a magic member, a class that is not installed, and any unresolved use.
   */
  declaring: string | null;
  /** The trait that the member comes from, if any. */
  trait?: string;
  /**
   * The use cannot reach an override, because it is on `parent::`, `self::`, a named class or a new
   * object.
   */
  isExact: boolean;
  /** Why the target is not known. `declaration`: type and name are known, but nothing declares it. */
  unresolved?: 'type' | 'name' | 'typeAndName' | 'declaration';
  isNullsafe?: true;
  /** A read that only serves a write, as in the statement `$a->count++;`. */
  isIncidental?: true;
  line: number;
}

/**
 * A method, function or other piece of code, with what it uses. A closure counts as part of the
 * code around it.
 */
export interface User {
  /**
   * For a `property`, the code is its default value and hooks; for a `constant`, its value; for a
   * `class`, its attributes. `file` is everything outside classes and functions.
   */
  kind: UsedKind | 'class' | 'file';
  /** The class or trait in which the code is written. */
  class: string | null;
  /** The member's name, or the function's full name. `null` for `class` and `file`. */
  name: string | null;
  namespace: string;
  /** The line of its name. */
  line: number;
  /** In the order of the source. */
  uses: Use[];
}

/** Every method and named function of a file is listed; other users only if they use something. */
export type FileUses = User[];
