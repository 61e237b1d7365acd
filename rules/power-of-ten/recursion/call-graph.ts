/** Which of the project's functions call which. */
import type { Analysis } from '#analysis';
import { Unreadable } from '#project';
import type { ClassInfo, MethodInfo } from '#symbols';
import { foldCase } from '#syntax';
import { type Body, type Callee, callsCollector, type Site } from './calls.ts';

/**
 * A body as it runs. A method has one frame for each class that has it, since `$this->step()` reaches
 * another method in each: calls that meet only in different subclasses make no cycle.
 */
interface Frame {
  body: Body;
  running: Running | undefined;
  edges: { site: Site; to: Frame }[];
}

interface Running {
  object: ClassInfo;
  method: MethodInfo;
}

export class CallGraph {
  readonly frames: Frame[] = [];
  private readonly bodies = new Map<string, Body>();
  private readonly known = new Map<Body, Map<ClassInfo | undefined, Frame>>();

  constructor(
    private readonly analysis: Analysis,
    private readonly includesOverrides: boolean,
  ) {
    const files = analysis.collect(callsCollector);
    for (const body of [...files.values()].flatMap(({ bodies }) => bodies)) {
      this.bodies.set(keyOf(body.path, body.class, body.name), body);
      if (body.class === null) this.frameOf(body, undefined);
    }
    for (const [path, { classes }] of files) {
      for (const object of this.classesIn(path, classes)) {
        for (const method of object.methods.all) this.enter(object, method);
      }
    }
    // Following a call can add frames, which this loop then reaches too.
    for (const frame of this.frames) {
      frame.edges = frame.body.sites.flatMap((site) =>
        site.callees.flatMap((callee) => this.follow(frame, callee)).map((to) => ({ site, to })),
      );
    }
  }

  /** A class that is declared twice cannot be found by its name. */
  private classesIn(path: string, names: string[]): ClassInfo[] {
    const { symbols, sources } = this.analysis;
    const found = names.flatMap((name) => symbols.findClass(name) ?? []);
    if (found.filter(({ place }) => place.path === path).length === names.length) return found;
    const file = sources.open(path);
    if (file instanceof Unreadable) return [];
    return file.nodesOf('class').map((node) => symbols.classOf(node, file));
  }

  private follow({ body, running }: Frame, callee: Callee): Frame[] {
    if (callee.on === 'object') return this.followOnObject(callee);
    if (callee.on === 'function') {
      const called = this.bodies.get(keyOf(callee.path ?? body.path, null, callee.name));
      return called ? [this.frameOf(called, undefined)] : [];
    }
    if (!running) return [];
    const { object, method } = running;
    const isPrivate = method.owner.methods.own(callee.name)?.visibility === 'private';
    const classes = {
      this: isPrivate ? method.owner : object,
      self: method.owner,
      parent: method.owner.parent,
    };
    return this.enter(object, classes[callee.on]?.methods.find(callee.name));
  }

  private followOnObject(callee: Extract<Callee, { on: 'object' }>): Frame[] {
    const { symbols } = this.analysis;
    const receiver = symbols.findClass(callee.receiver);
    const method = symbols.findClass(callee.owner)?.methods.own(callee.name);
    if (!receiver || !method) return [];
    const isOpen = this.includesOverrides && !callee.isExact && method.visibility !== 'private';
    const below = isOpen ? symbols.descendantsOf(receiver) : [];
    return [
      ...this.enter(receiver, method),
      ...below.flatMap((object) => this.enter(object, object.methods.find(callee.name))),
    ];
  }

  private enter(object: ClassInfo, method: MethodInfo | undefined): Frame[] {
    if (!method) return [];
    const { writtenIn, summary } = method;
    const body = this.bodies.get(keyOf(writtenIn.place.path, writtenIn.name, summary.name));
    return body ? [this.frameOf(body, { object, method })] : [];
  }

  private frameOf(body: Body, running: Running | undefined): Frame {
    const byClass = this.known.get(body) ?? new Map<ClassInfo | undefined, Frame>();
    const known = byClass.get(running?.object);
    if (known) return known;
    const frame = { body, running, edges: [] };
    this.known.set(body, byClass.set(running?.object, frame));
    this.frames.push(frame);
    return frame;
  }
}

function keyOf(path: string | null, className: string | null, name: string): string {
  return `${path} ${foldCase(`${className ?? ''}::${name}`)}`;
}
