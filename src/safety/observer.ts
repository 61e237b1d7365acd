/** An observer is code that can notice a kind of change, such as a call of `getDocComment()`. */

import { escapeRegExp } from '#analysis';
import type { DeclarationKind } from '#editing';
import type { Node, PhpFile } from '#syntax';
import { sameName } from '#syntax';

export type ObservedKind = 'docblock' | 'attributes' | 'member' | 'type' | 'objectClass';

/** What an observer looks at. A part that is absent is unknown, and stands for anything. */
export interface Target {
  /** A class, together with its parents and subclasses. */
  className?: string | undefined;
  of?: DeclarationKind | undefined;
}

/** Plain data, so that it can be cached. */
export interface Observer extends Target {
  path: string;
  line: number;
  /** The docblock tags that it looks for. */
  tags?: string[] | undefined;
  /** The names of the members that it can reach, with `*` for any text. */
  names?: string | undefined;
  /** The Composer package, for code that is not the project's own. */
  packageName?: string | undefined;
}

/** Finds the observers of one kind of change, by what the code does. */
export interface ObserverFinder {
  /** A file that does not match has none, and is not parsed. */
  pattern: RegExp;
  find(file: PhpFile): Observer[];
}

/** What a pack knows about the observers in some packages. It narrows what phplx finds there by itself. */
export interface KnownObserver {
  kind: ObservedKind;
  /** Names of Composer packages, with `*` for any text. */
  packages: readonly string[];
  /**
   * - `nothing`: they cannot notice such a change in the project's code, as a debugger's dump cannot;
   * - `named classes`: they notice it only in classes that their code names, such as their own subclasses;
   * - `anything`: they count even while they are not installed, and so cannot be read;
   * - `if required`: they count only where the project itself requires them, and so may hand them its classes;
   * - a pattern: they read only the docblock tags that match.
   */
  notices: 'nothing' | 'named classes' | 'anything' | 'if required' | RegExp;
}

export function observerAt(
  file: PhpFile,
  node: Node,
  rest: Omit<Observer, 'path' | 'line'>,
): Observer {
  return { path: file.path, line: file.lineOf(node.start), ...rest };
}

/** `get*Attribute` matches `getNameAttribute`, in any letter case. */
export function matchesGlob(glob: string, name: string): boolean {
  if (!glob.includes('*')) return sameName(glob, name);
  const expression =
    expressions.get(glob) ?? new RegExp(`^${glob.split('*').map(escapeRegExp).join('.*')}$`, 'i');
  expressions.set(glob, expression);
  return expression.test(name);
}

const expressions = new Map<string, RegExp>();
