/** A graph of which of the project's functions and methods call which. */
import type { Analysis } from '#analysis';
import { Unreadable } from '#project';
import type { ClassInfo, MethodInfo } from '#symbols';
import { foldCase } from '#syntax';
import { type Callee, type CallSite, callsCollector, type FunctionCalls } from './calls.ts';

/**
 * A function, or a method as it runs on one class.
 *
 * A method has a node for each class that inherits it, because `$this->step()` can reach a
 * different method in each. So `run()` calling `step()` in one subclass, and `step()` calling
 * `run()` in another, is not a cycle.
 */
interface CallGraphNode {
  body: FunctionCalls;
  runsAs: MethodOnClass | undefined;
  edges: { site: CallSite; to: CallGraphNode }[];
}

interface MethodOnClass {
  /** The class of `$this`. */
  objectClass: ClassInfo;
  method: MethodInfo;
}

export class CallGraph {
  readonly nodes: CallGraphNode[] = [];
  private readonly bodies = new Map<string, FunctionCalls>();
  private readonly bodiesByMethod = new Map<MethodInfo, FunctionCalls | undefined>();
  private readonly nodesByBody = new Map<
    FunctionCalls,
    Map<ClassInfo | undefined, CallGraphNode>
  >();

  constructor(
    private readonly analysis: Analysis,
    private readonly includesOverrides: boolean,
  ) {
    const files = analysis.collect(callsCollector);
    for (const body of [...files.values()].flatMap(({ bodies }) => bodies)) {
      this.bodies.set(keyOf(body.path, body.class, body.name), body);
      if (body.class === null) this.nodeFor(body, undefined);
    }
    for (const [path, { classes }] of files) {
      for (const objectClass of this.classesIn(path, classes)) {
        for (const method of objectClass.methods.all) this.nodesForMethod(objectClass, method);
      }
    }
    // Resolving a call can append nodes to the list, and this loop then visits those too.
    for (const caller of this.nodes) {
      caller.edges = caller.body.sites.flatMap((site) =>
        site.callees
          .flatMap((callee) => this.targetsOf(caller, callee))
          .map((to) => ({ site, to })),
      );
    }
  }

  /**
   * The classes of a file. A class whose name is declared in two files cannot be looked up by name,
   * so then the file is parsed again.
   */
  private classesIn(path: string, names: string[]): ClassInfo[] {
    const { symbols, sources } = this.analysis;
    const found = names.flatMap((name) => symbols.findClass(name) ?? []);
    if (found.filter(({ place }) => place.path === path).length === names.length) return found;
    const file = sources.open(path);
    if (file instanceof Unreadable) return [];
    return file.nodesOf('class').map((node) => symbols.classOf(node, file));
  }

  private targetsOf({ body, runsAs }: CallGraphNode, callee: Callee): CallGraphNode[] {
    if (callee.on === 'object') return this.targetsOnObject(callee);
    if (callee.on === 'function') {
      const called = this.bodies.get(keyOf(callee.path ?? body.path, null, callee.name));
      return called ? [this.nodeFor(called, undefined)] : [];
    }
    if (!runsAs) return [];
    const { objectClass, method } = runsAs;
    const isPrivate = method.owner.methods.own(callee.name)?.visibility === 'private';
    const classes = {
      this: isPrivate ? method.owner : objectClass,
      self: method.owner,
      parent: method.owner.parent,
    };
    return this.nodesForMethod(objectClass, classes[callee.on]?.methods.find(callee.name));
  }

  private targetsOnObject(callee: Extract<Callee, { on: 'object' }>): CallGraphNode[] {
    const { symbols } = this.analysis;
    const receiver = symbols.findClass(callee.receiver);
    const method = symbols.findClass(callee.owner)?.methods.own(callee.name);
    if (!receiver || !method) return [];
    const followsOverrides =
      this.includesOverrides && !callee.isExact && method.visibility !== 'private';
    const subclasses = followsOverrides ? symbols.descendantsOf(receiver) : [];
    return [
      ...this.nodesForMethod(receiver, method),
      ...subclasses.flatMap((objectClass) =>
        this.nodesForMethod(objectClass, objectClass.methods.find(callee.name)),
      ),
    ];
  }

  /** The method's node, or none if the method makes no calls or is not the project's. */
  private nodesForMethod(objectClass: ClassInfo, method: MethodInfo | undefined): CallGraphNode[] {
    if (!method) return [];
    const { writtenIn, summary } = method;
    if (!this.bodiesByMethod.has(method))
      this.bodiesByMethod.set(
        method,
        this.bodies.get(keyOf(writtenIn.place.path, writtenIn.name, summary.name)),
      );
    const body = this.bodiesByMethod.get(method);
    return body ? [this.nodeFor(body, { objectClass, method })] : [];
  }

  private nodeFor(body: FunctionCalls, runsAs: MethodOnClass | undefined): CallGraphNode {
    const byClass = this.nodesByBody.get(body) ?? new Map<ClassInfo | undefined, CallGraphNode>();
    const existing = byClass.get(runsAs?.objectClass);
    if (existing) return existing;
    const node = { body, runsAs, edges: [] };
    this.nodesByBody.set(body, byClass.set(runsAs?.objectClass, node));
    this.nodes.push(node);
    return node;
  }
}

function keyOf(path: string | null, className: string | null, name: string): string {
  return `${path} ${foldCase(`${className ?? ''}::${name}`)}`;
}
