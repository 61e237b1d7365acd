/** Checks the arguments of one of the library's attributes, as in `#[Friend(42)]`. */

import { type FileAnalysis, isCertainlyMissing } from '#analysis';
import { nameOfValue, type Value, valueOfExpression } from '#symbols';
import type { Argument, Attribute, Range } from '#syntax';
import { parameterFor } from '#types';
import { itemsOf } from './class-lists.ts';
import type { ArgumentKind, AttributeSignature } from './signatures.ts';

/** Where to report, and the words that follow `#[Name]` in the message. */
export type Problem = [at: Range, clause: string];

const EXPECTED_VALUES: Record<ArgumentKind, string> = {
  class: "a class's name",
  classes: 'the names of classes',
  'class list': 'the names of classes',
  namespace: 'a string or null',
  bool: 'true or false',
};

export function argumentProblems(
  attribute: Attribute,
  signature: AttributeSignature,
  analysis: FileAnalysis,
): Problem[] {
  const parameters = signature.parameters.map((each) => ({
    ...each,
    isVariadic: each.kind === 'classes' || each.kind === 'class list',
  }));
  const items = attribute.arguments?.items ?? [];
  const boundParameters = items.map((argument, position) =>
    parameterFor(parameters, argument, position),
  );
  const problems = items.flatMap((argument, position): Problem[] => {
    const parameter = boundParameters[position];
    if (parameter) return valueProblems(argument, parameter, analysis);
    if (parameters.length === 0) return [[argument, 'takes no arguments']];
    return [
      [argument, `takes no argument ${argument.name ? `"${argument.name.text}"` : position + 1}`],
    ];
  });
  const missing = parameters.find(
    (parameter) => parameter.isRequired && !boundParameters.includes(parameter),
  );
  return missing && problems.length === 0
    ? [[attribute.name, `needs ${EXPECTED_VALUES[missing.kind]}`]]
    : problems;
}

/** A value of the wrong type, or the name of a class that does not exist. */
function valueProblems(
  argument: Argument,
  { name, kind }: { name: string; kind: ArgumentKind },
  analysis: FileAnalysis,
): Problem[] {
  const resolve = (value: Value) => analysis.symbols.resolveValue(value);
  const argumentValue = resolve(valueOfExpression(argument.value));
  return (kind === 'class list' ? itemsOf(argumentValue).map(resolve) : [argumentValue]).flatMap(
    (value): Problem[] => {
      if (value.kind === 'unknown') return [];
      const text = nameOfValue(value);
      const hasRightType =
        kind === 'bool'
          ? value.kind === 'bool'
          : text !== undefined || (kind === 'namespace' && value.kind === 'null');
      if (!hasRightType) return [[argument, `takes ${EXPECTED_VALUES[kind]} as "${name}"`]];
      const isMissing =
        kind.startsWith('class') && text !== undefined && isCertainlyMissing(analysis, text);
      return isMissing ? [[argument, `names ${text}, which does not exist`]] : [];
    },
  );
}
