/** What most rules ask about a call or a value. */
import type { Answer, Symbols } from '#symbols';
import {
  type Argument,
  type Attribute,
  type Call,
  type Expression,
  foldCase,
  type MethodCall,
  type StaticCall,
  sameName,
} from '#syntax';
import {
  argumentListOf,
  type CallNode,
  type FileTypes,
  isSupertypeOf,
  objectOf,
  withoutNull,
} from '#types';

/** Whether a call spells out this method's name. It is cheap, so ask it before any type. */
export function callsMethod({ name }: MethodCall | StaticCall, method: string): boolean {
  return name.kind === 'identifier' && sameName(name.text, method);
}

/** The full name, in lower case. A function that nothing declares is taken to be global. */
export function calledFunction(symbols: Symbols, { callee }: Call): string | undefined {
  if (callee.kind !== 'name') return undefined;
  return foldCase(symbols.findFunction(callee)?.name ?? callee.fallback ?? callee.resolved);
}

/** The argument for a parameter, given by name or by position. A spread hides those after it. */
export function argumentFor(
  call: CallNode | Attribute,
  position: number,
  name: string,
): Argument | undefined {
  const items = (call.kind === 'attribute' ? call.arguments : argumentListOf(call))?.items ?? [];
  const named = items.find((item) => item.name?.text === name);
  const isPlain = items.slice(0, position + 1).every((item) => !item.name && !item.isSpread);
  return named ?? (isPlain ? items[position] : undefined);
}

/** Whether a value, unless it is `null`, is an instance of a class or interface. */
export function isOfClass(types: FileTypes, value: Expression, className: string): Answer {
  const type = withoutNull(types.of(value));
  return type.kind === 'never' ? 'no' : isSupertypeOf(types.system, objectOf(className), type);
}
