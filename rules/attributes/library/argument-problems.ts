/** What is wrong with the arguments of one of the library's attributes. */

import { type FileAnalysis, isCertainlyMissing } from '#analysis';
import { nameOfValue, type Value, valueOfExpression } from '#symbols';
import type { Argument, Attribute, Range } from '#syntax';
import { parameterFor } from '#types';
import { itemsOf } from './class-lists.ts';
import type { ArgumentKind, AttributeSignature } from './signatures.ts';

/** A clause that follows the attribute's name. */
export type Problem = [at: Range, clause: string];

const WANTED: Record<ArgumentKind, string> = {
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
  const given = items.map((argument, position) => parameterFor(parameters, argument, position));
  const problems = items.flatMap((argument, position): Problem[] => {
    const parameter = given[position];
    if (parameter) return valueProblems(argument, parameter, analysis);
    if (parameters.length === 0) return [[argument, 'takes no arguments']];
    return [
      [argument, `takes no argument ${argument.name ? `"${argument.name.text}"` : position + 1}`],
    ];
  });
  const missing = parameters.find(
    (parameter) => parameter.isRequired && !given.includes(parameter),
  );
  return missing && problems.length === 0
    ? [[attribute.name, `needs ${WANTED[missing.kind]}`]]
    : problems;
}

function valueProblems(
  argument: Argument,
  { name, kind }: { name: string; kind: ArgumentKind },
  analysis: FileAnalysis,
): Problem[] {
  const resolve = (value: Value) => analysis.symbols.resolveValue(value);
  const whole = resolve(valueOfExpression(argument.value));
  return (kind === 'class list' ? itemsOf(whole).map(resolve) : [whole]).flatMap(
    (value): Problem[] => {
      if (value.kind === 'unknown') return [];
      const text = nameOfValue(value);
      const fits =
        kind === 'bool'
          ? value.kind === 'bool'
          : text !== undefined || (kind === 'namespace' && value.kind === 'null');
      if (!fits) return [[argument, `takes ${WANTED[kind]} as "${name}"`]];
      const isMissing =
        kind.startsWith('class') && text !== undefined && isCertainlyMissing(analysis, text);
      return isMissing ? [[argument, `names ${text}, which does not exist`]] : [];
    },
  );
}
