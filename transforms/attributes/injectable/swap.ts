/** The state of one proof: what has to change, and which values are still to be followed. */

import type { Analysis } from '#analysis';
import { type Edit, type Refusal, refuse } from '#editing';
import type { ClassInfo } from '#symbols';
import { type Expression, type PhpFile, type Range, shortName } from '#syntax';
import { describeType, type Type, type TypeSystem, typeKeyOf } from '#types';
import { injectableVersionOf } from '../../../rules/attributes/injectable-version.ts';

/** A value of which less will be known after the swap. */
export interface Loosened {
  /** All that will be known of the objects in it. */
  type: Type;
  /** 0 for an object itself, 1 for a collection of them, and so on. */
  depth: number;
}

export interface Place {
  file: PhpFile;
  node: Range;
}

export interface Use extends Place {
  node: Expression;
  value: Loosened;
}

/** Ends a proof. */
export class Obstacle {
  readonly refusal: Refusal;

  constructor(reason: string, place?: Place) {
    this.refusal = refuse(reason, place);
  }
}

/** Deeper than this, a value is being wrapped in a circle. */
const MAX_DEPTH = 5;

export class Swap {
  readonly edits: Edit[] = [];
  readonly pending: Use[] = [];
  /** The classes that give way: the concrete one, and those between it and the injectable one. */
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

  follow(file: PhpFile, node: Expression, value: Loosened): void {
    if (value.depth > MAX_DEPTH)
      throw new Obstacle('the value is nested too deeply to follow', { file, node });
    if (this.isNew(`use ${file.path} ${node.start} ${node.end}`, value))
      this.pending.push({ file, node, value });
  }

  /** True once for each holder and value. */
  isNew(holder: string, { type, depth }: Loosened): boolean {
    const key = `${holder} ${depth} ${typeKeyOf(type)}`;
    return !this.seen.has(key) && Boolean(this.seen.add(key));
  }
}

/** The same use, of a value that is wrapped in so many more collections, or fewer. */
export function deeper(use: Use, levels: number): Use {
  return { ...use, value: { ...use.value, depth: use.value.depth + levels } };
}

export function nameOfType(type: Type): string {
  return type.kind === 'object' ? shortName(type.name) : describeType(type);
}
