/** Finds the effects of a function: those of its own code, and those of the code that it calls. */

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
import { alwaysAffectsCaller, asSeenByCaller, onePerKind } from './propagation.ts';
import {
  PURITY_TAGS,
  type Purity,
  purityForCallers,
  purityOfTags,
  violates,
} from './purity-tags.ts';

/** How many calls deep the search goes. Deeper code is of unknown purity, and gives no finding. */
const MAX_DEPTH = 3;

export class EffectFinder {
  private readonly cache = Array.from({ length: MAX_DEPTH + 1 }, () => new Map<Node, Effect[]>());

  constructor(private readonly analysis: FileAnalysis) {}

  /** The function's effects, in source order. */
  ofFunction(types: FileTypes, functionNode: FunctionLike, depth = 0): Effect[] {
    const cache = this.cache[depth];
    if (!cache || !functionNode.body) return [];
    const effects = cache.get(functionNode) ?? this.ofNodes(types, nodesRunBy(functionNode), depth);
    cache.set(functionNode, effects);
    return effects;
  }

  ofMethod({ writtenIn, summary }: MethodInfo, depth = 0): Effect[] {
    const isOwner = (node: Node) => node.kind === 'class' && writtenIn.is(node.fullName);
    return this.ofDeclarationIn(writtenIn.place.path, depth, ({ declarations }) =>
      (declarations.find(isOwner) as ClassDeclaration | undefined)?.members
        .filter((member) => member.kind === 'method')
        .find(({ name }) => name.text === summary.name),
    );
  }

  /** The effects of the called code that its caller can observe, placed at the call's `node`. */
  ofInvocation(types: FileTypes, node: Node, invocation: Invocation, depth = 0): Effect[] {
    const { target } = invocation;
    if (target.kind === 'closure' || target.kind === 'arrowFunction') {
      // A closure's changes to its own parameters are left out, since its arguments are not known
      // here.
      return this.ofFunction(types, target, depth + 1).filter((effect) =>
        effect.kind === 'mutation' ? effect.of.kind !== 'parameter' : alwaysAffectsCaller(effect),
      );
    }
    if (target.kind === 'function' && target.place.origin === 'builtin')
      return [effectOfBuiltin(node, target.name, invocation.call) ?? []].flat();
    const { name, effects } = this.ofCallee(target, depth + 1);
    const visible = effects.flatMap((effect) => asSeenByCaller(effect, invocation) ?? []);
    return onePerKind(visible).map((effect) => ({
      ...effect,
      node,
      description: `calls ${name}, which ${effect.description}`,
    }));
  }

  private ofNodes(types: FileTypes, nodes: Node[], depth: number): Effect[] {
    const effects = nodes.flatMap((node) => [
      ...[directEffectOf(types, node) ?? []].flat(),
      ...invocationsAt(types, node).flatMap((each) => this.ofInvocation(types, node, each, depth)),
    ]);
    return withoutBufferedIo(nodes, effects);
  }

  /**
   * A callee's own purity tag is trusted. If the tag is wrong, the callee gets the finding, not its
   * callers.
   */
  private ofCallee(target: CallTarget, depth: number): { name: string; effects: Effect[] } {
    if (target.kind === 'function') {
      const purity = purityOfTags(tagsNamed(target.summary, ...PURITY_TAGS));
      const effects = allowedBy(purity, () =>
        this.ofDeclarationIn(target.place.path, depth, ({ declarations }) =>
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

  private ofDeclarationIn(
    path: string | null,
    depth: number,
    find: (file: PhpFile) => FunctionLike | undefined,
  ): Effect[] {
    if (!path || depth > MAX_DEPTH) return [];
    const { file: currentFile, sources, typesOf } = this.analysis;
    const file = path === currentFile.path ? currentFile : sources.open(path);
    if (!(file instanceof PhpFile)) return [];
    const functionNode = find(file);
    return functionNode ? this.ofFunction(typesOf(file), functionNode, depth) : [];
  }
}

/**
 * The nodes that run when the function is called. A closure's body runs only when that is called. A
 * `throw` is left out, since a pure function may build an exception in any way.
 */
function nodesRunBy(functionNode: FunctionLike): Node[] {
  const isRun = (node: Node) =>
    node.kind !== 'throw' && node.kind !== 'class' && !isFunctionLike(node);
  const { body } = functionNode;
  return body && isRun(body) ? descendantsOf(body, isRun) : [];
}

/**
 * The effects that a callee with this purity can still have. Only `@psalm-external-mutation-free`
 * allows any that matter to a caller.
 */
function allowedBy(purity: Purity | undefined, find: () => Effect[]): Effect[] {
  if (!purity) return find();
  if (purity.level !== 'external-mutation-free') return [];
  return find().filter((effect) => !violates(purity.level, effect));
}
