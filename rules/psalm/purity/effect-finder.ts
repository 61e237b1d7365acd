/** What a function certainly can do, by its own code and by the code that it calls. */

import type { FileAnalysis } from '#analysis';
import type { MethodInfo } from '#symbols';
import {
  type ClassDeclaration,
  descendantsOf,
  type FunctionLike,
  isFunctionLike,
  type Node,
  PhpFile,
  sameName,
} from '#syntax';
import { type CallTarget, type FileTypes, tagsNamed } from '#types';
import { effectOfBuiltin, withoutBufferedIo } from './builtins.ts';
import { directEffectOf } from './direct-effects.ts';
import type { Effect } from './effect.ts';
import { type Invocation, invocationsAt } from './invocations.ts';
import { concernsCaller, distinct, translate } from './propagation.ts';
import { breaks, PURITY_TAGS, type Purity, purityForCallers, purityOfTags } from './purity-tags.ts';

/** How many calls deep bodies are read. Beyond that, purity is unknown. */
const MAX_DEPTH = 3;

export class EffectFinder {
  private readonly known = Array.from({ length: MAX_DEPTH + 1 }, () => new Map<Node, Effect[]>());

  constructor(private readonly analysis: FileAnalysis) {}

  /** In the order of the source. */
  ofFunction(types: FileTypes, holder: FunctionLike, depth = 0): Effect[] {
    const known = this.known[depth];
    if (!known || !holder.body) return [];
    const effects = known.get(holder) ?? this.ofNodes(types, nodesRunBy(holder), depth);
    known.set(holder, effects);
    return effects;
  }

  ofMethod({ writtenIn, summary }: MethodInfo, depth = 0): Effect[] {
    const isOwner = (node: Node) => node.kind === 'class' && writtenIn.is(node.fullName);
    return this.ofDeclared(writtenIn.place.path, depth, ({ declarations }) =>
      (declarations.find(isOwner) as ClassDeclaration | undefined)?.members
        .filter((member) => member.kind === 'method')
        .find(({ name }) => name.text === summary.name),
    );
  }

  /** The callee's effects as the caller sees them, at `node`. */
  ofInvocation(types: FileTypes, node: Node, invocation: Invocation, depth = 0): Effect[] {
    const { target } = invocation;
    if (target.kind === 'closure' || target.kind === 'arrowFunction') {
      // What a closure does to its own parameters depends on what it is given.
      return this.ofFunction(types, target, depth + 1).filter((effect) =>
        effect.kind === 'mutation' ? effect.of.kind !== 'parameter' : concernsCaller(effect),
      );
    }
    if (target.kind === 'function' && target.place.origin === 'builtin')
      return [effectOfBuiltin(node, target.name, invocation.call) ?? []].flat();
    const { name, effects } = this.ofCallee(target, depth + 1);
    const seen = effects.flatMap((effect) => translate(effect, invocation) ?? []);
    return distinct(seen).map((effect) => ({
      ...effect,
      node,
      deed: `calls ${name}, which ${effect.deed}`,
    }));
  }

  private ofNodes(types: FileTypes, nodes: Node[], depth: number): Effect[] {
    const effects = nodes.flatMap((node) => [
      ...[directEffectOf(types, node) ?? []].flat(),
      ...invocationsAt(types, node).flatMap((each) => this.ofInvocation(types, node, each, depth)),
    ]);
    return withoutBufferedIo(nodes, effects);
  }

  /** A callee's own tag is believed: if it lies, the finding is there. */
  private ofCallee(target: CallTarget, depth: number): { name: string; effects: Effect[] } {
    if (target.kind === 'function') {
      const purity = purityOfTags(tagsNamed(target.summary, ...PURITY_TAGS));
      const effects = allowedBy(purity, () =>
        this.ofDeclared(target.place.path, depth, ({ declarations }) =>
          declarations
            .filter((node) => node.kind === 'function')
            .find(({ fullName }) => sameName(fullName, target.name)),
        ),
      );
      return { name: `${target.name}()`, effects };
    }
    const { method } = target;
    const effects = method
      ? allowedBy(purityForCallers(method), () => this.ofMethod(method, depth))
      : [];
    return { name: `${method}`, effects };
  }

  private ofDeclared(
    path: string | null,
    depth: number,
    find: (file: PhpFile) => FunctionLike | undefined,
  ): Effect[] {
    if (!path || depth > MAX_DEPTH) return [];
    const { file: own, sources, typesOf } = this.analysis;
    const file = path === own.path ? own : sources.open(path);
    if (!(file instanceof PhpFile)) return [];
    const holder = find(file);
    return holder ? this.ofFunction(typesOf(file), holder, depth) : [];
  }
}

/** A closure runs only when it is called, and what is thrown is no result. */
function nodesRunBy(holder: FunctionLike): Node[] {
  const isRun = (node: Node) =>
    node.kind !== 'throw' && node.kind !== 'class' && !isFunctionLike(node);
  const { body } = holder;
  return body && isRun(body) ? descendantsOf(body, isRun) : [];
}

function allowedBy(purity: Purity | undefined, find: () => Effect[]): Effect[] {
  if (!purity) return find();
  if (purity.level !== 'external-mutation-free') return [];
  return find().filter((effect) => !breaks(purity.level, effect));
}
