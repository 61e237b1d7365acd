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
import { relativeClassType } from './declared/doc-types.ts';
import { evaluateClosure } from './flow/closures.ts';
import { evaluate } from './flow/expressions.ts';
import type { FileState } from './flow/flow.ts';
import { startFlow, walkFunction, walkProgram } from './flow/functions.ts';
import { objectOf, type Type, UNKNOWN } from './model/type.ts';
import type { InferenceContext } from './provider.ts';
import { type CallNode, type Reach, reachOfCall } from './reach.ts';
import { instanceTypeOf } from './receivers.ts';
import type { TypeSystem } from './type-system.ts';

/** The types in one file. A function is walked when a type inside it is first asked for. */
export class FileTypes {
  private readonly state: FileState;
  private readonly walked = new Set<Node>();
  private readonly reaches = new Map<CallNode, Reach>();

  constructor(
    readonly system: TypeSystem,
    readonly file: PhpFile,
    surroundings: InferenceContext,
    private readonly strict?: () => FileTypes,
  ) {
    const typeOf = (expression: Expression) => this.state.types.get(expression) ?? UNKNOWN;
    const providerContext = { ...surroundings, file, typeOf };
    this.state = { system, file, types: new Map(), providerContext };
  }

  /**
   * The same questions, answered only by what PHP enforces. Where its type is the same as this one's,
   * the type is guaranteed; else a docblock or a pack merely claims it, and a fix on it is unsafe.
   */
  get guaranteed(): FileTypes {
    return this.strict?.() ?? this;
  }

  of(expression: Expression): Type {
    const known = this.state.types.get(expression);
    if (known) return known;
    const root = rootOf(topOfChain(expression), this.system);
    if (!this.walked.has(root)) {
      this.walked.add(root);
      walk(this.state, root);
    }
    // What no walk passes, such as a default value, has no variables.
    return (
      this.state.types.get(expression) ?? evaluate(startFlow(this.state, expression), expression)
    );
  }

  /** The objects that stand before `::`, or after `new` or `instanceof`. */
  classTypeOf(reference: Name | Expression): Type {
    if (reference.kind !== 'name')
      return instanceTypeOf(this.of(reference), this.classAt(reference));
    const { resolved } = reference;
    return isRelativeClassName(resolved)
      ? relativeClassType(resolved, this.classAt(reference))
      : objectOf(resolved);
  }

  /** The class whose code this is. */
  classAt(node: Node): ClassInfo | undefined {
    const declaration = enclosingClass(node);
    return declaration && this.system.symbols.classOf(declaration, this.file);
  }

  reachOf(node: CallNode): Reach {
    const reach = this.reaches.get(node) ?? reachOfCall(this, node);
    this.reaches.set(node, reach);
    return reach;
  }

  /** The object to which, as a pack knows, the receiver passes a call on. */
  forwardedTo(call: MethodCall): Type | undefined {
    const context = this.state.providerContext;
    return this.system.providers
      .map((provider) => provider.forwardedTo?.(call, context))
      .find(Boolean);
  }

  /** A variable, with no `$`, once a statement has run. Each call walks the function again. */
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
 * Closures are walked with the function that holds them. But PHP guarantees nothing from outside to
 * one at the top of a file that takes no variables, such as a Pest test, so that is walked alone.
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
