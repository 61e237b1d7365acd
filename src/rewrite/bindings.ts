/** What the variables of a template stand for. */

import type { FileAnalysis } from '#analysis';
import type { Piece } from '#editing';
import type { ParameterSummary } from '#symbols';
import type { Expression, Name, Node } from '#syntax';
import { baseOf, calledName, isThis } from '#syntax';
import { isCall, withoutNull } from '#types';
import type { ListItem, Snippet } from './snippet.ts';
import { variableNameOf } from './snippet.ts';

export type Binding =
  /** An expression of the matched code. */
  | { kind: 'operand'; node: Expression }
  /** Further arguments, or items of an array. */
  | {
      kind: 'rest';
      items: ListItem[] /** The position of each among the parameters, where that is known. */;
      positions: (number | undefined)[];
    }
  /** An expression of the template's own file, such as the default value of a parameter. */
  | {
      kind: 'own';
      node: Expression /** The call may leave it out at its end. */;
      isOptional?: boolean;
    };

export interface PatternMatch {
  /** One expression, one attribute, or a run of statements. */
  nodes: Node[];
  /** By the variable's name, without its `$`. */
  bindings: Map<string, Binding>;
  /** Each place at which a variable matched, if it stands in the pattern more than once. */
  occurrences: Map<Node, string>;
  /** The variable before a `?->` that the pattern wrote as `->`, or `null` if no variable stands there. */
  nullsafeAfter?: string | null;
  /** Why a type that the match needs is not proved. */
  unprovedType?: string;
}

/** The code that takes the place of a match. */
export interface Template extends Snippet {
  /** The class that `self`, `static` or another name of the template means at the match, if that needs saying. */
  classFor?(name: Name): Piece[] | undefined;
  /** The parameters of what a call of the template calls. By default they are looked up by its name. */
  parametersOf?(call: Node): readonly ParameterSummary[] | undefined;
  /** Any change in the order of reads and calls makes the fix unsafe, since no user vouches for this code. */
  isStrict?: boolean;
}

/** The match and the template of one fix. */
export interface Site {
  analysis: FileAnalysis;
  match: PatternMatch;
  template: Template;
}

export function bindingOf({ match }: Site, node: Node): Binding | undefined {
  const name = variableNameOf(node);
  return name === undefined ? undefined : match.bindings.get(name);
}

export function operandOf(site: Site, node: Node): Expression | undefined {
  const binding = bindingOf(site, node);
  return binding?.kind === 'operand' ? binding.node : undefined;
}

/** The template's node, or the code that stands in for it. */
export function resolved(site: Site, node: Node): Node {
  const binding = bindingOf(site, node);
  return binding && binding.kind !== 'rest' ? binding.node : node;
}

/** The parameters of the one function or method that a call, a `new` or an attribute of the code runs. */
export function parametersOfCall(
  { types, symbols }: FileAnalysis,
  call: Node,
): readonly ParameterSummary[] | undefined {
  if (call.kind === 'attribute')
    return symbols.findClass(call.name.resolved)?.methods.find('__construct')?.summary.parameters;
  const [target, other] = isCall(call) ? types.reachOf(call).targets : [];
  if (!target || other) return undefined;
  return (target.kind === 'function' ? target.summary : target.method?.summary)?.parameters;
}

/** The same for a call of the template. */
export function parametersOfNewCall(
  site: Site,
  call: Node,
): readonly ParameterSummary[] | undefined {
  const { symbols, types } = site.analysis;
  if (site.template.parametersOf) return site.template.parametersOf(call);
  if (call.kind === 'call')
    return call.callee.kind === 'name'
      ? symbols.findFunction(call.callee)?.summary.parameters
      : undefined;
  const owner =
    call.kind === 'attribute' ? call.name : call.kind === 'new' ? call.class : baseOf(call);
  const name =
    call.kind === 'methodCall' || call.kind === 'staticCall' ? calledName(call) : '__construct';
  if (!owner || !name) return undefined;
  if (owner.kind === 'name')
    return symbols.findClass(owner.resolved)?.methods.find(name)?.summary.parameters;
  const operand = operandOf(site, owner);
  const type = operand && withoutNull(types.of(operand));
  const info =
    type?.kind === 'object'
      ? symbols.findClass(type.name)
      : isThis(owner)
        ? types.classAt(site.match.nodes[0] as Node)
        : undefined;
  return info?.methods.find(name)?.summary.parameters;
}
