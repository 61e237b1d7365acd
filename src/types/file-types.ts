import type { ClassInfo } from '#symbols';
import {
  type Expression,
  enclosingClass,
  isRelativeClassName,
  type MethodCall,
  type Name,
  type Node,
  type PhpFile,
  type Statement,
  topOfChain,
} from '#syntax';
import { relativeClassType } from './declared/native-types.ts';
import { evaluateClosure } from './flow/closures.ts';
import { evaluate } from './flow/expressions.ts';
import type { FileState } from './flow/flow.ts';
import { startFlow, walkFunction, walkProgram } from './flow/functions.ts';
import { objectOf, type Type, UNKNOWN } from './model/type.ts';
import type { InferenceContext } from './provider.ts';
import { type CallNode, type Reach, reachOfCall } from './reach.ts';
import { instanceTypeOf } from './receivers.ts';
import type { TypeSystem } from './type-system.ts';

/**
 * The types of the expressions in one file. A function is analysed when a type inside it is first
 * asked for.
 */
export class FileTypes {
  private readonly state: FileState;
  private readonly classes = new Map<Node, ClassInfo>();
  private readonly walked = new Set<Node>();
  private readonly reaches = new Map<CallNode, Reach>();

  constructor(
    readonly system: TypeSystem,
    readonly file: PhpFile,
    context: InferenceContext,
    private readonly createGuaranteed?: () => FileTypes,
  ) {
    const typeOf = (expression: Expression) => this.state.types.get(expression) ?? UNKNOWN;
    const providerContext = { file, typeOf, ...context };
    this.state = { system, file, types: new Map(), providerContext };
  }

  /**
   * Answers the same questions, but believes only what PHP enforces, and no docblock or type
   * provider. A fix is safe only if the type that it relies on holds here too.
   */
  get guaranteed(): FileTypes {
    return this.createGuaranteed?.() ?? this;
  }

  of(expression: Expression): Type {
    const known = this.state.types.get(expression);
    if (known) return known;
    const root = rootOf(topOfChain(expression), this.system);
    if (!this.walked.has(root)) {
      this.walked.add(root);
      walk(this.state, root);
    }
    // The analysis never visits constant expressions such as a default value. They have no
    // variables, so they are evaluated alone.
    return (
      this.state.types.get(expression) ?? evaluate(startFlow(this.state, expression), expression)
    );
  }

  /**
   * The type of an instance of the class that is named before `::`, or after `new` or `instanceof`.
   */
  classTypeOf(reference: Name | Expression): Type {
    if (reference.kind !== 'name')
      return instanceTypeOf(this.of(reference), this.classAt(reference));
    const { resolved } = reference;
    return isRelativeClassName(resolved)
      ? relativeClassType(resolved, this.classAt(reference))
      : objectOf(resolved);
  }

  /** The class that a node is written in. */
  classAt(node: Node): ClassInfo | undefined {
    const declaration = enclosingClass(node);
    if (!declaration) return undefined;
    const info =
      this.classes.get(declaration) ?? this.system.symbols.classOf(declaration, this.file);
    this.classes.set(declaration, info);
    return info;
  }

  reachOf(node: CallNode): Reach {
    const reach = this.reaches.get(node) ?? reachOfCall(this, node);
    this.reaches.set(node, reach);
    return reach;
  }

  /**
   * The object to which the receiver forwards this call, as through `__call()`, if a type provider
   * knows it.
   */
  forwardedTo(call: MethodCall): Type | undefined {
    const context = this.state.providerContext;
    return this.system.providers
      .map((provider) => provider.forwardedTo?.(call, context))
      .find(Boolean);
  }

  /**
   * The type of a variable, named without its `$`, once a statement has run. Each call analyses the
   * function again.
   */
  variableAfter(statement: Statement, name: string): Type {
    let found = UNKNOWN;
    const afterStatement: FileState['afterStatement'] = (passed, scope) => {
      if (passed === statement) found = scope.variables.get(name) ?? UNKNOWN;
    };
    walk({ ...this.state, afterStatement }, rootOf(statement, this.system));
    return found;
  }
}

/**
 * The node at which the analysis of this node starts: its function, method or hook, or the file. A
 * closure is analysed with the code around it. The exception is for guaranteed types: a closure at
 * the top of a file, with no `use`, gets nothing certain from outside, and is analysed alone.
 */
function rootOf(node: Node, { trustsDocs }: TypeSystem): Node {
  let root = node.parent ?? node;
  let isolated: Node | undefined;
  while (
    root.parent &&
    root.kind !== 'method' &&
    root.kind !== 'function' &&
    root.kind !== 'hook'
  ) {
    if (!trustsDocs && root.kind === 'closure' && root.uses.length === 0) isolated ??= root;
    root = root.parent;
  }
  return (root.kind === 'program' && isolated) || root;
}

function walk(state: FileState, root: Node): void {
  if (root.kind === 'program') walkProgram(state, root);
  else if (root.kind === 'closure') evaluateClosure(startFlow(state, root), root);
  else if (root.kind === 'method' || root.kind === 'function' || root.kind === 'hook')
    walkFunction(state, root);
}
