/**
 * The state of one attempt to swap a concrete type for its injectable supertype: the edits so far,
 * and the uses that are still to be checked. proof.ts explains the method.
 */

import type { Analysis } from '#analysis';
import { type Edit, type Refusal, refuse } from '#editing';
import type { ClassInfo } from '#symbols';
import { type Expression, type PhpFile, type Range, shortName } from '#syntax';
import { describeType, type Type, type TypeSystem, typeKeyOf } from '#types';
import { injectableVersionOf } from '../../../rules/attributes/injectable-version.ts';

/** A value whose declared type the swap widens, as from `DiskStore` to `Store`. */
export interface WidenedValue {
  /** The type that the object has after the swap. For a collection, that of its elements. */
  type: Type;
  /** 0 for a `Store`, 1 for a `list<Store>`, and so on. */
  depth: number;
}

export interface Place {
  file: PhpFile;
  node: Range;
}

/** An expression that evaluates to the widened value. */
export interface Use extends Place {
  node: Expression;
  value: WidenedValue;
}

/** Thrown at the first use that may not work after the swap. `proveSwap` catches it. */
export class SwapRefused {
  readonly refusal: Refusal;

  constructor(reason: string, place?: Place) {
    this.refusal = refuse(reason, place);
  }
}

/** Ends the search in code that wraps a value again and again, as `$all = [$all]` does. */
const MAX_DEPTH = 5;

export class Swap {
  readonly edits: Edit[] = [];
  /** The work list. It grows while `proveSwap` goes through it. */
  readonly pending: Use[] = [];
  /** The classes to replace: the concrete one, and those between it and the injectable one. */
  readonly replaced: ClassInfo[];
  private readonly seen = new Set<string>();

  constructor(
    readonly analysis: Analysis,
    readonly system: TypeSystem,
    readonly concrete: ClassInfo,
    readonly injectable: ClassInfo,
  ) {
    this.replaced = [concrete, ...concrete.ancestors].filter((info) =>
      injectableVersionOf(info)?.is(injectable.name),
    );
  }

  /** Notes that `node` evaluates to the value, so that its use gets checked. */
  follow(file: PhpFile, node: Expression, value: WidenedValue): void {
    if (value.depth > MAX_DEPTH)
      throw new SwapRefused('the value is nested too deeply to follow', { file, node });
    if (this.isFirstVisit(`use ${file.path} ${node.start} ${node.end}`, value))
      this.pending.push({ file, node, value });
  }

  /** True only the first time that this value reaches this variable, property or expression. */
  isFirstVisit(location: string, { type, depth }: WidenedValue): boolean {
    const key = `${location} ${depth} ${typeKeyOf(type)}`;
    return !this.seen.has(key) && Boolean(this.seen.add(key));
  }
}

/**
 * The same use, with the value wrapped in more collections: +1 for `[$store]`, -1 for `...$stores`.
 */
export function withDepthChangedBy(use: Use, levels: number): Use {
  return { ...use, value: { ...use.value, depth: use.value.depth + levels } };
}

/** A short name, for refusals. */
export function nameOfType(type: Type): string {
  return type.kind === 'object' ? shortName(type.name) : describeType(type);
}
