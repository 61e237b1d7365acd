/**
 * The state of flow analysis. That analysis goes through a function in the order in which PHP runs
 * it, and keeps the type of each variable in a `Scope`. Statements are "executed" and expressions
 * "evaluated", on types in place of values.
 */
import type { ClassInfo } from '#symbols';
import type { Expression, Node, PhpFile, Statement } from '#syntax';
import type { DocContext } from '../declared/doc-types.ts';
import { type Assertion, type TemplateType, type Type, UNKNOWN } from '../model/type.ts';
import type { ProviderContext } from '../provider.ts';
import type { TypeSystem } from '../type-system.ts';
import { Scope } from './scope.ts';
import { VolatileVariables } from './volatile.ts';

const SUPERGLOBALS = [
  'GLOBALS',
  '_COOKIE',
  '_ENV',
  '_FILES',
  '_GET',
  '_POST',
  '_REQUEST',
  '_SERVER',
  '_SESSION',
];

/** What the analyses of all the functions in one file share. */
export interface FileState {
  system: TypeSystem;
  file: PhpFile;
  /**
   * The type of each expression so far. A loop's last pass overwrites the types from earlier ones.
   */
  types: Map<Node, Type>;
  providerContext: ProviderContext;
  afterStatement?: (statement: Statement, scope: Scope) => void;
}

/** A loop or `switch`, with the scope at each `break` and `continue` that leads to it. */
export interface JumpTarget {
  breaks: Scope[];
  continues: Scope[];
}

/** An assertion of a call, with the argument or receiver that it is about. */
export interface BoundAssertion extends Assertion {
  expression: Expression;
  /**
   * Any `->property` or `->method()` after the variable, as in `@phpstan-assert !null $this->user`.
   */
  suffix: string;
}

/** The analysis of one function, or of the code at the top of a file. */
export class Flow {
  readonly system: TypeSystem;
  readonly file: PhpFile;
  scope = new Scope();
  readonly returns: Type[] = [];
  readonly yields: { key: Type; value: Type }[] = [];
  readonly jumpTargets: JumpTarget[] = [];
  /** For each enclosing `try`, a scope with every type that each variable has had inside it. */
  readonly tryScopes: Scope[] = [];
  readonly volatile: VolatileVariables;
  /** The variables that did not fit within `MAX_TRACKED`. They are unknown everywhere. */
  readonly untracked = new Set<string>();
  /** The variables that type providers supplied, such as those that a template starts with. */
  readonly provided = new Map<string, Type>();
  readonly assertions = new Map<Node, BoundAssertion[]>();
  /** How deeply expressions and loops are nested here, counting those around a closure too. */
  depth = 0;
  loopDepth = 0;

  constructor(
    readonly state: FileState,
    /** The function that is being analysed, or the file's root node. */
    readonly root: Node,
    /** What `self` means. */
    readonly self: ClassInfo | undefined,
    readonly templates: readonly TemplateType[],
  ) {
    this.system = state.system;
    this.file = state.file;
    this.volatile = new VolatileVariables(state.system.trustsDocs ? undefined : SUPERGLOBALS);
  }

  /** The type of an expression that has already been evaluated. */
  typeOf(expression: Node): Type {
    return this.state.types.get(expression) ?? UNKNOWN;
  }

  docContextAt(offset: number): DocContext {
    const { system, self, templates } = this;
    return { system, scope: this.file.scopeAt(offset), self, writtenIn: self, templates };
  }
}
