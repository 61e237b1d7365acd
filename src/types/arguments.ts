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

/** The parameter that an argument goes to. Nothing for a spread, unless a variadic takes it all. */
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
