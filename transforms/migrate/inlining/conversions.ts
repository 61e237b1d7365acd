/** The deprecated function's types convert values, as `int $id` makes 5 of '5'. Inlining must not lose that. */

import type { FileAnalysis } from '#analysis';
import type { PatternMatch } from '#rewrite';
import { parametersOfCall } from '#rewrite';
import type { ParameterSummary, SignatureSummary } from '#symbols';
import type { ArgumentList, Expression, Node } from '#syntax';
import { descendantsOf, hasStrictTypes, isDiscarded } from '#syntax';
import { isSupertypeOf, membersOf, parameterFor, typeOfNative } from '#types';
import type { Origin } from './successors.ts';

const SCALAR = /(?:^|\|)(?:int|float|string|bool)(?:\||$)/;

export function conversionHazard(
  use: FileAnalysis,
  match: PatternMatch,
  origin: Origin,
  signature: SignatureSummary,
): string | undefined {
  const [expression] = origin.expressions as [Expression];
  const nodes = descendantsOf(expression);
  for (const { name, type } of signature.parameters) {
    const isPassedOn = (node: Node) => sameType(receivingParameter(origin, node)?.type, type);
    const uses = nodes.filter((node) => node.kind === 'variable' && node.name === name);
    if (
      !SCALAR.test(type ?? '') ||
      uses.every(isPassedOn) ||
      valuesOf(use, match, origin, name).every((value) => fits(value, type))
    )
      continue;
    return `the old parameter converts $${name} to ${type}, and the argument may be of another type`;
  }
  // The library's calls ran without strict types, and would now run with them.
  if (hasStrictTypes(use.file) && !hasStrictTypes(origin.analysis.file)) {
    for (const node of nodes) {
      const wanted = receivingParameter(origin, node)?.type;
      if (!wanted || !SCALAR.test(wanted)) continue;
      const own =
        node.kind === 'variable'
          ? signature.parameters.find(({ name }) => name === node.name)
          : undefined;
      const values = own
        ? valuesOf(use, match, origin, own.name)
        : [{ analysis: origin.analysis, node: node as Expression }];
      if (sameType(own?.type, wanted) || values.every((value) => fits(value, wanted))) continue;
      return `this file has strict_types, so an argument would no longer be converted to ${wanted}`;
    }
  }
  const { returnType } = signature;
  const convertsResult =
    SCALAR.test(returnType ?? '') &&
    !isDiscarded(match.nodes[0] as Expression) &&
    (!hasStrictTypes(origin.analysis.file) || returnType?.includes('float'));
  return convertsResult && !fits({ analysis: origin.analysis, node: expression }, returnType)
    ? `the old return type converts the result to ${returnType}`
    : undefined;
}

/** The parameter of the successor that takes this expression as its whole argument. */
export function receivingParameter({ analysis }: Origin, node: Node): ParameterSummary | undefined {
  const argument = node.parent;
  if (argument?.kind !== 'argument' || argument.value !== node) return undefined;
  const list = argument.parent as ArgumentList;
  return parameterFor(
    parametersOfCall(analysis, list.parent as Node) ?? [],
    argument,
    list.items.indexOf(argument),
  );
}

interface TypedValue {
  analysis: FileAnalysis;
  node: Expression;
}

function valuesOf(
  use: FileAnalysis,
  { bindings }: PatternMatch,
  origin: Origin,
  name: string,
): TypedValue[] {
  const binding = bindings.get(name);
  if (binding?.kind === 'rest')
    return binding.items.map(({ value }) => ({ analysis: use, node: value }));
  return binding
    ? [{ analysis: binding.kind === 'own' ? origin.analysis : use, node: binding.node }]
    : [];
}

/** Whether PHP itself guarantees that the value needs no conversion. An int for a float needs one. */
function fits({ analysis, node }: TypedValue, native: string | null): boolean {
  const types = analysis.types.guaranteed;
  const type = types.of(node);
  const isWidened =
    membersOf(type).some(({ kind }) => kind === 'int') && !native?.split('|').includes('int');
  return !isWidened && isSupertypeOf(types.system, typeOfNative(native, undefined), type) === 'yes';
}

function sameType(first: string | null | undefined, second: string | null): boolean {
  const sorted = (type: string | null | undefined) => type?.split('|').sort().join('|');
  return Boolean(first) && sorted(first) === sorted(second);
}
