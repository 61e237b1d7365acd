/** Matches the arguments of a call to parameters. */
import type { Argument, ArrowFunction, Call, Closure, MethodCall, Node, StaticCall } from '#syntax';

export type AnyCall = Call | MethodCall | StaticCall;
export type AnyClosure = Closure | ArrowFunction;

export function isClosure(node: Node): node is AnyClosure {
  return node.kind === 'closure' || node.kind === 'arrowFunction';
}

interface Declared {
  name: string;
  isVariadic: boolean;
}

/**
 * The parameter that receives an argument, by name or by position. A spread such as `...$all` has
 * one only if a variadic parameter receives all of it.
 */
export function parameterFor<Parameter extends Declared>(
  parameters: readonly Parameter[],
  argument: Argument,
  position: number,
): Parameter | undefined {
  const variadic = parameters.at(-1)?.isVariadic ? parameters.at(-1) : undefined;
  const { name } = argument;
  if (name) return parameters.find((parameter) => parameter.name === name.text) ?? variadic;
  const parameter = parameters[position] ?? variadic;
  return argument.isSpread && parameter !== variadic ? undefined : parameter;
}
