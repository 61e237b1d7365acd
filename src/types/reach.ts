/** Resolves a call to the functions or methods that it can run: its "reach". */

import type { ClassInfo, FunctionInfo, MethodInfo } from '#symbols';
import type {
  Argument,
  ArgumentList,
  Call,
  Expression,
  MethodCall,
  Name,
  New,
  Node,
  StaticCall,
} from '#syntax';
import { isClosure, parameterFor } from './arguments.ts';
import { signatureOfFunction, signatureOfMethod } from './declared/signatures.ts';
import { methodOn } from './members.ts';
import {
  membersOf,
  objectOf,
  type ParameterType,
  type Signature,
  type Type,
} from './model/type.ts';
import { withoutNull } from './model/union.ts';
import { callablePartsOf, objectsIn, receiversIn, stringValuesOf } from './receivers.ts';
import type { TypeSystem } from './type-system.ts';

export type CallNode = Call | MethodCall | StaticCall | New;

export interface MethodTarget {
  kind: 'method';
  /** The receiver's known class. Unless `isExact`, the object may be of a subclass. */
  receiver: ClassInfo;
  /**
   * No override can run in its place: the call is on `parent::`, `self::`, a named class or a new
   * object.
   */
  isExact: boolean;
  name: string;
  /**
   * Undefined if the class declares no such method, as with a default constructor or a call to
   * `__call()`.
   */
  method: MethodInfo | undefined;
}

export type CallTarget = MethodTarget | ({ kind: 'function' } & FunctionInfo);

export interface Reach {
  targets: CallTarget[];
  /** Whether `targets` lists every possible callee, apart from overrides in subclasses. */
  isComplete: boolean;
}

/** What this file asks of `FileTypes`, which describes each method. */
interface ExpressionTypes {
  readonly system: TypeSystem;
  of(expression: Expression): Type;
  classTypeOf(reference: Name | Expression): Type;
  classAt(node: Node): ClassInfo | undefined;
  forwardedTo(call: MethodCall): Type | undefined;
  reachOf(node: CallNode): Reach;
}

const NOTHING_KNOWN: Reach = { targets: [], isComplete: false };

export function isCall(node: Node): node is CallNode {
  return ['call', 'methodCall', 'staticCall', 'new'].includes(node.kind);
}

export function signatureOfTarget(system: TypeSystem, target: CallTarget): Signature | undefined {
  if (target.kind === 'function') return signatureOfFunction(system, target.summary);
  return target.method && signatureOfMethod(system, target.method);
}

export function argumentListOf(node: CallNode): ArgumentList | null {
  return node.kind === 'new' && node.class.kind === 'class' ? node.class.arguments : node.arguments;
}

/**
 * The call or `new` that an argument belongs to. Undefined for an argument of an attribute or of
 * `exit`.
 */
export function callOfArgument(argument: Argument): CallNode | undefined {
  const parent = argument.parent?.parent as Node;
  if (parent.kind === 'attribute' || parent.kind === 'exit') return undefined;
  return (parent.kind === 'class' ? parent.parent : parent) as CallNode;
}

export function reachOfCall(types: ExpressionTypes, node: CallNode): Reach {
  switch (node.kind) {
    case 'call':
      return node.callee.kind === 'name'
        ? reachOfFunction(types, node.callee)
        : reachOfCallable(types, node.callee);
    case 'new':
      if (node.class.kind === 'class')
        return reachOfMethods(types, node, objectOf(node.class.fullName), ['__construct'], true);
      return reachOfMethods(
        types,
        node,
        types.classTypeOf(node.class),
        ['__construct'],
        isFixedClass(node),
      );
    case 'staticCall':
      return reachOfMethods(
        types,
        node,
        types.classTypeOf(node.class),
        namesOf(types, node),
        isFixedClass(node),
      );
    default: {
      const names = namesOf(types, node);
      const reach = reachOfMethods(types, node, types.of(node.object), names, false);
      const hasMethod = reach.targets.some((target) => target.kind === 'method' && target.method);
      const forwardedTo = hasMethod ? undefined : types.forwardedTo(node);
      return forwardedTo ? reachOfMethods(types, node, forwardedTo, names, false) : reach;
    }
  }
}

function namesOf(types: ExpressionTypes, { name }: MethodCall | StaticCall): string[] {
  return name.kind === 'identifier' ? [name.text] : (stringValuesOf(types.of(name)) ?? []);
}

function reachOfFunction({ system }: ExpressionTypes, name: Name | string): Reach {
  const found = system.findFunction(name);
  return found ? { targets: [{ kind: 'function', ...found }], isComplete: true } : NOTHING_KNOWN;
}

/**
 * The functions that produce a call's result. For `call_user_func($callback)`, that is the
 * callback.
 */
export function reachOfResult(types: ExpressionTypes, node: CallNode): Reach {
  const reach = types.reachOf(node);
  const [target] = reach.targets;
  const callable = argumentListOf(node)?.items[0]?.value;
  const forwards =
    target?.kind === 'function' &&
    /^(?:call_user_func|forward_static_call)(?:_array)?$/.test(target.name);
  return forwards && callable ? reachOfCallable(types, callable) : reach;
}

function isFixedClass(node: StaticCall | New): boolean {
  return node.class.kind === 'name' && node.class.resolved !== 'static';
}

/** What calling this value would reach: `'f'`, `'A::m'`, `[$a, 'm']`, or an object's `__invoke`. */
export function reachOfCallable(types: ExpressionTypes, value: Expression): Reach {
  const { system } = types;
  const reaches = membersOf(withoutNull(types.of(value))).flatMap((member) => {
    const parts = callablePartsOf(system, member, types.classAt(value));
    if (parts.length === 0) return NOTHING_KNOWN;
    return parts.map((part) =>
      'receiver' in part
        ? reachOfMethods(types, value, part.receiver, [part.name], false)
        : reachOfFunction(types, part.name),
    );
  });
  return merge(reaches);
}

function reachOfMethods(
  types: ExpressionTypes,
  at: Expression,
  owner: Type,
  names: string[],
  isFixed: boolean,
): Reach {
  const { system } = types;
  const caller = types.classAt(at);
  const reaches = receiversIn(owner).flatMap((member) =>
    names.map((name): Reach => {
      const found = methodOn(system, member, name, caller);
      const [first] = objectsIn(system, member);
      const receiver = found?.method ? found.receiver : first?.info;
      if (!receiver) return NOTHING_KNOWN;
      const isExact = isFixed || (member.kind === 'object' && member.isExact === true);
      const isComplete = found?.method !== undefined || receiver.methods.has(name) === 'no';
      const method = found?.method;
      const target: MethodTarget = {
        kind: 'method',
        receiver,
        isExact,
        name: method?.name ?? name,
        method,
      };
      return { targets: [target], isComplete };
    }),
  );
  return merge(reaches);
}

function merge(reaches: Reach[]): Reach {
  if (reaches.length === 1) return reaches[0] as Reach;
  const isComplete = reaches.length > 0 && reaches.every((reach) => reach.isComplete);
  return { targets: reaches.flatMap(({ targets }) => targets), isComplete };
}

/** The parameters that an argument can go to, one for each known target. */
export function parametersFor(
  types: ExpressionTypes,
  { targets }: Reach,
  argument: Argument,
): ParameterType[] {
  const position = (argument.parent as ArgumentList).items.indexOf(argument);
  return targets.flatMap((target) => {
    const signature = signatureOfTarget(types.system, target);
    return parameterFor(signature?.parameters ?? [], argument, position) ?? [];
  });
}

/**
 * The arguments that are passed to a `callable` parameter, other than closures: the `'trim'` of
 * `array_map('trim', $lines)`.
 */
export function callableArgumentsOf(types: ExpressionTypes, node: CallNode): Argument[] {
  const candidates = (argumentListOf(node)?.items ?? []).filter(
    ({ value, isSpread }) => !isSpread && !isClosure(value),
  );
  return candidates.filter((argument) =>
    parametersFor(types, types.reachOf(node), argument).some(({ type }) =>
      takesCallable(type, () => types.of(argument.value)),
    ),
  );
}

/**
 * A string that is passed for `callable|string` may be plain text, so it does not count as a
 * callable.
 */
function takesCallable(parameter: Type, given: () => Type): boolean {
  const kinds = membersOf(parameter).map(({ kind }) => kind);
  return kinds.includes('callable') && (!kinds.includes('string') || given().kind !== 'string');
}
