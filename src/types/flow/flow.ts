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

/** What the walks of one file share. */
export interface FileState {
  system: TypeSystem;
  file: PhpFile;
  /** The result. In a loop, the last round overwrites the earlier ones. */
  types: Map<Node, Type>;
  providerContext: ProviderContext;
  afterStatement?: (statement: Statement, scope: Scope) => void;
}

/** Where `break` and `continue` lead. */
export interface JumpTarget {
  breaks: Scope[];
  continues: Scope[];
}

/** An assertion of a call, with the argument or receiver that it is about. */
export interface BoundAssertion extends Assertion {
  expression: Expression;
  /** The `->property` or `->method()` after it. */
  suffix: string;
}

/** One walk through a function, or through the top of a file. */
export class Flow {
  readonly system: TypeSystem;
  readonly file: PhpFile;
  scope = new Scope();
  readonly returns: Type[] = [];
  readonly yields: { key: Type; value: Type }[] = [];
  readonly jumpTargets: JumpTarget[] = [];
  /** For each open `try`, every value that a variable has had inside it. */
  readonly attempts: Scope[] = [];
  readonly volatile: VolatileVariables;
  /** Variables past the bound of a scope. They are unknown everywhere. */
  readonly untracked = new Set<string>();
  /** The variables that packs have supplied. */
  readonly provided = new Map<string, Type>();
  readonly assertions = new Map<Node, BoundAssertion[]>();
  /** Levels of expressions, and of loops, with those of the enclosing functions. */
  depth = 0;
  loopDepth = 0;

  constructor(
    readonly state: FileState,
    /** The function, or the program. */
    readonly root: Node,
    /** What `self` means. */
    readonly self: ClassInfo | undefined,
    readonly templates: readonly TemplateType[],
  ) {
    this.system = state.system;
    this.file = state.file;
    this.volatile = new VolatileVariables(state.system.trustsDocs ? undefined : SUPERGLOBALS);
  }

  /** Of an expression that has been evaluated. */
  typeOf(expression: Node): Type {
    return this.state.types.get(expression) ?? UNKNOWN;
  }

  docContextAt(offset: number): DocContext {
    const { system, self, templates } = this;
    return { system, scope: this.file.scopeAt(offset), self, writtenIn: self, templates };
  }
}
