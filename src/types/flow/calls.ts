/** Infers the result of a call or a `new`, and what it does to variables. */
import {
  type Argument,
  type ArgumentList,
  type Call,
  type Expression,
  foldCase,
  isRelativeClassName,
  type MethodCall,
  type New,
  type StaticCall,
} from '#syntax';
import { type AnyCall, parameterFor } from '../arguments.ts';
import { templatesOf } from '../declared/class-docs.ts';
import { signatureOfFunction, UNKNOWN_SIGNATURE } from '../declared/signatures.ts';
import { thisTypeOf, typeArgumentsAs } from '../generics.ts';
import { isSignatureEnforced, methodOn, signatureOfCallable } from '../members.ts';
import {
  ANY_OBJECT,
  isMixedOrUnknown,
  membersOf,
  NULL,
  type ObjectType,
  objectOf,
  type Signature,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { generalize, mapUnion, union, withoutNull } from '../model/union.ts';
import { objectsIn, receiversIn } from '../receivers.ts';
import { joinTypes } from '../set-operations.ts';
import { substitute } from '../substitute.ts';
import { evaluateClass, evaluateName, narrowedTypeOf } from './access.ts';
import { assume } from './assertions.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { Invocation } from './invocation.ts';
import { markAllVolatile, markVolatile } from './references.ts';
import { joinScopes } from './scope.ts';
import { expressionKeyOf, forgetAllVariables, narrow, storeType } from './scope-updates.ts';

/**
 * The signatures that a call may have, one for each possible callee. An unknown callee is
 * `undefined`.
 */
type Callees = (Signature | undefined)[];

export function evaluateCall(flow: Flow, call: Call): Type {
  const { system, self } = flow;
  const { callee, arguments: list } = call;
  if (callee.kind !== 'name') {
    const callables = membersOf(withoutNull(evaluate(flow, callee)));
    return invoke(
      flow,
      call,
      callables.map((member) => signatureOfCallable(system, member, self)),
    );
  }
  const found = system.findFunction(callee);
  const type = invoke(flow, call, [found && signatureOfFunction(system, found.summary)]);
  const [first] = list.items;
  switch (found?.place.origin === 'builtin' && first ? foldCase(found.name) : '') {
    case 'assert':
      if (system.trustsDocs && first) assume(flow, first.value, true);
      return type;
    case 'extract':
    case 'parse_str':
      if (!system.trustsDocs) forgetAllVariables(flow);
      if (mayExtractReferences(found?.name, list)) markAllVolatile(flow);
      return type;
    case 'array_filter':
      return list.items.length === 1 ? withoutFalsyElements(type) : type;
    default:
      return callee.resolved === 'clone' && first ? flow.typeOf(first.value) : type;
  }
}

/**
 * `extract($row, EXTR_REFS)` makes each variable a reference. Any second argument could be that
 * flag.
 */
function mayExtractReferences(name: string | undefined, { items }: ArgumentList): boolean {
  return name === 'extract' && (items.length > 1 || items.some(({ isSpread }) => isSpread));
}

function withoutFalsyElements(type: Type): Type {
  return type.kind === 'array' ? { ...type, value: withoutNull(type.value) } : type;
}

export function evaluateMethodCall(flow: Flow, call: MethodCall): Type {
  const object = evaluate(flow, call.object);
  const callees = methodsOn(flow, object, evaluateName(flow, call.name));
  const narrowed = narrowedTypeOf(flow, call);
  const isNullsafe = isInNullsafeChain(call);
  // `?->` on null skips the arguments too.
  const skipped = isNullsafe && call.arguments.items.length > 0 ? flow.scope.copy() : undefined;
  const type = invoke(flow, call, callees, call.object);
  if (skipped) flow.scope = joinScopes(flow.system, [skipped, flow.scope]);
  if (narrowed) return narrowed;
  return isNullsafe && membersOf(object).some(({ kind }) => kind === 'null')
    ? union(type, NULL)
    : type;
}

function isInNullsafeChain(node: Expression): boolean {
  for (let link = node; 'isNullsafe' in link; link = link.object) {
    if (link.isNullsafe) return true;
  }
  return false;
}

export function evaluateStaticCall(flow: Flow, call: StaticCall): Type {
  const { system, self } = flow;
  const owner = evaluateClass(flow, call.class);
  const names = evaluateName(flow, call.name);
  if (!self || call.class.kind !== 'name' || !isRelativeClassName(call.class.resolved)) {
    return invoke(flow, call, methodsOn(flow, owner, names));
  }
  // In a call on `self::` or `parent::`, `static` still means the calling class, with its own type
  // arguments.
  const own = thisTypeOf(system, self);
  const start =
    call.class.resolved === 'parent' ? self.parent && asAncestor(flow, own, self.parent.name) : own;
  const callees = methodsOn(flow, start ?? UNKNOWN, names);
  const type = invoke(flow, call, callees);
  return start === own ? type : substitute(system, type, { receiver: own });
}

function asAncestor({ system }: Flow, type: ObjectType, name: string): Type {
  return { ...objectOf(name, typeArgumentsAs(system, type, name)), isStatic: true };
}

function methodsOn({ system, self }: Flow, owner: Type, names: string[] | undefined): Callees {
  if (!names) return [];
  return receiversIn(owner).flatMap((receiver) =>
    names.map((name) => {
      const { method, signature } = methodOn(system, receiver, name, self) ?? {};
      return system.trustsDocs || !method || isSignatureEnforced(method, self)
        ? signature
        : undefined;
    }),
  );
}

function invoke(flow: Flow, call: AnyCall, callees: Callees, receiver?: Expression): Type {
  const { system, state } = flow;
  const [first, second] = callees;
  if (call.arguments.isFirstClassCallable)
    return { ...objectOf('Closure'), signature: second ? undefined : first };
  const invocations = passArguments(flow, call.arguments, callees);
  const declared = joinTypes(
    system,
    invocations.map(({ result }) => result),
  );
  const provided = system.providers
    .map((provider) => provider.returnType?.(call, state.providerContext))
    .find(Boolean);
  const type = provided ?? declared;
  if (call.kind !== 'call') forgetStateOfReceiver(flow, call, callees);
  if (invocations.length === 1) invocations[0]?.applyEffects(call, receiver);
  for (const provider of system.providers) {
    const narrowing = provider.narrowedBy?.(call, state.providerContext);
    if (narrowing) narrow(flow, flow.scope, narrowing.expression, () => narrowing.type);
  }
  if (type.kind === 'never' && !isInNullsafeChain(call)) flow.scope.isUnreachable = true;
  return type;
}

function passArguments(flow: Flow, list: ArgumentList | null, callees: Callees): Invocation[] {
  const signatures = callees.length > 0 ? callees : [undefined];
  const invocations = signatures.map(
    (signature) => new Invocation(flow, signature ?? UNKNOWN_SIGNATURE, list),
  );
  for (const [index, invocation] of invocations.entries()) invocation.passArguments(index === 0);
  for (const [position, argument] of (list?.items ?? []).entries()) {
    if (!mayBePassedByReference(flow, signatures, argument, position)) continue;
    const { value } = argument;
    const before = flow.typeOf(value);
    storeType(flow, value, UNKNOWN);
    // The callee can keep the reference, and write through it long after it has returned.
    if (!flow.system.trustsDocs) markVolatile(flow, value);
    flow.state.types.set(value, before);
  }
  // At the top of a file every variable is global, and any function could change it.
  if (!flow.system.trustsDocs && flow.root.kind === 'program') forgetAllVariables(flow);
  return invocations;
}

/**
 * Whether an argument may be passed by reference to a callee that is unknown, or is one of several.
 * With a single known signature, `Invocation` handles the references.
 */
function mayBePassedByReference(
  { system }: Flow,
  signatures: Callees,
  argument: Argument,
  position: number,
): boolean {
  return signatures.some((signature) => {
    // An overriding method can add a parameter of its own.
    const parameter = signature && parameterFor(signature.parameters, argument, position);
    if (!parameter && !system.trustsDocs) return true;
    return signatures.length > 1 && signature?.parameters.some(({ isReference }) => isReference);
  });
}

/**
 * Forgets the narrowed types of an object's properties after a call that probably changes it. That
 * is a method which returns `void`, `$this` or an unknown type, and so is not a getter.
 */
function forgetStateOfReceiver(flow: Flow, call: MethodCall | StaticCall, callees: Callees): void {
  if (flow.scope.expressionTypes.size === 0) return;
  const isGetter = (signature: Signature | undefined) => {
    const type = signature?.returnType ?? UNKNOWN;
    return (
      type.kind !== 'void' && type.kind !== 'unknown' && !(type.kind === 'object' && type.isStatic)
    );
  };
  if (callees.length > 0 && callees.every(isGetter)) return;
  const owner = call.kind === 'methodCall' ? expressionKeyOf(call.object) : '$this ';
  if (owner) flow.scope.invalidateExpression(`${owner}->`);
  if (owner === '$this ') flow.scope.invalidateExpression('::$');
}

export function evaluateNew(flow: Flow, node: New): Type {
  const { system } = flow;
  const { class: reference } = node;
  const isAnonymous = reference.kind === 'class';
  const named = isAnonymous ? objectOf(reference.fullName) : evaluateClass(flow, reference);
  const list = isAnonymous ? reference.arguments : node.arguments;
  const [target, other] = membersOf(named).flatMap((member) => objectsIn(system, member));
  if (!target || other || named.kind !== 'object') {
    const callees = system.trustsDocs ? methodsOn(flow, named, ['__construct']) : [];
    const invocations = passArguments(flow, list, callees);
    if (invocations.length === 1) invocations[0]?.applyEffects(node, undefined);
    return mapUnion(named, (member) => (isMixedOrUnknown(member) ? ANY_OBJECT : member));
  }
  // The class's templates are inferred from the constructor's arguments: `new Box($user)` is a
  // `Box<User>`.
  const templates = templatesOf(system, target.info);
  const generic = objectOf(target.info.name, templates);
  const isExact =
    isAnonymous || (reference.kind === 'name' && !named.isStatic && target.info.kind !== 'trait');
  // `new static` and `new $class` can run a subclass's constructor, which may take other
  // parameters.
  const isConstructorKnown = system.trustsDocs || isExact || target.info.summary.isFinal;
  const declared = isConstructorKnown
    ? methodOn(system, generic, '__construct', flow.self)?.signature
    : undefined;
  const signature = declared && {
    ...declared,
    templates: [...templates, ...(declared.templates ?? [])],
  };
  const [invocation] = passArguments(flow, list, [signature]);
  invocation?.applyEffects(node, undefined);
  const typeArguments =
    signature && invocation
      ? templates.map((template) => generalize(invocation.resolve(template)))
      : [];
  // Takes the letter case of the declaration, as `$object::class` does.
  const { name } = target.info;
  return {
    ...named,
    name,
    arguments: typeArguments,
    isExact: isExact || named.isExact || undefined,
  };
}
