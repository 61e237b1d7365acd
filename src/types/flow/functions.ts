/** Where a walk starts: a function, a method, a hook, a closure, or the top of a file. */

import type { ClassInfo } from '../../symbols/class-info.ts';
import { spellType, summarizeParameter } from '../../symbols/summarize.ts';
import { descendantsOf } from '../../syntax/children.ts';
import type {
  ArrowFunction,
  Closure,
  FunctionLike,
  Hook,
  Node,
  Program,
} from '../../syntax/nodes.ts';
import { enclosingClass, hasModifier } from '../../syntax/queries.ts';
import { join, refine } from '../combine.ts';
import { templatesOf } from '../declared/class-docs.ts';
import { rankTags } from '../declared/docs.ts';
import { readSignatureDoc } from '../declared/signature-docs.ts';
import { buildSignature, signatureOfMethod, typeOfProperty } from '../declared/signatures.ts';
import { thisTypeOf } from '../generics.ts';
import {
  ARRAY_KEY,
  arrayOf,
  isOpen,
  listOf,
  MIXED,
  NULL,
  objectOf,
  type Signature,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { unionOf } from '../model/union.ts';
import { contains } from '../relations.ts';
import { substitute } from '../substitute.ts';
import type { TypeSystem } from '../type-system.ts';
import { evaluate } from './expressions.ts';
import { type FileState, Flow } from './flow.ts';
import { expose, writesIn } from './places.ts';
import { Scope } from './scope.ts';
import { execute, executeAll } from './statements.ts';

/** What the function that takes a callback says about it. */
export interface Expectation {
  parameters?: readonly Type[];
  thisType?: Type;
}

export function startFlow(state: FileState, root: Node): Flow {
  const { system, file } = state;
  const owner = enclosingClass(root);
  const self = owner && root.kind !== 'function' ? system.symbols.classOf(owner, file) : undefined;
  return new Flow(state, root, self, self ? templatesOf(system, self) : []);
}

export function walkProgram(state: FileState, program: Program): void {
  const flow = startFlow(state, program);
  for (const provider of state.system.providers) {
    for (const [name, type] of provider.variables?.(state.providerContext) ?? [])
      flow.provided.set(name, type);
  }
  flow.scope = new Scope(new Map(flow.provided));
  executeAll(flow, program.statements);
}

export function walkFunction(
  state: FileState,
  node: Exclude<FunctionLike, Closure | ArrowFunction>,
): void {
  const { system, file } = state;
  const outer = startFlow(state, node);
  const { self } = outer;
  const signature =
    node.kind === 'method'
      ? signatureOfMethod(system, system.symbols.methodOf(node, file))
      : signatureAt(outer, node);
  const flow = new Flow(state, node, self, [...outer.templates, ...(signature.templates ?? [])]);
  if (self && !hasModifier(node, 'static'))
    flow.scope.variables.set('this', thisTypeOf(system, self));
  if (self && node.kind === 'hook' && node.parameters.length === 0)
    flow.scope.variables.set('value', typeOfHooked(flow, node, self));
  enterParameters(flow, signature);
  walkBody(flow, node);
}

function typeOfHooked({ system }: Flow, { parent }: Hook, self: ClassInfo): Type {
  const hooked = parent?.kind === 'propertyList' ? parent.properties[0] : parent;
  const isNamed = hooked?.kind === 'property' || hooked?.kind === 'parameter';
  const property = isNamed ? self.properties.own(hooked.name.text) : undefined;
  return property ? typeOfProperty(system, property) : UNKNOWN;
}

/** From the node itself, for a function that has no entry among the symbols or may have two. */
function signatureAt(flow: Flow, node: Exclude<FunctionLike, { kind: 'method' }>): Signature {
  const { system, file, self } = flow;
  const parameters = node.parameters.map((parameter) => summarizeParameter(parameter, file));
  const returnType = node.kind === 'hook' ? null : spellType(node.returnType);
  const tags = node.doc && system.trustsDocs ? rankTags(file.docblock(node.doc).tags) : [];
  const doc = readSignatureDoc(
    tags,
    parameters,
    `function@${node.start}`,
    flow.docContextAt(node.start),
  );
  return buildSignature(system, { parameters, returnType }, doc, self);
}

function enterParameters(
  flow: Flow,
  { parameters, takesNoNames }: Signature,
  expected: readonly Type[] = [],
): void {
  for (const [index, { name, type, isVariadic, isReference }] of parameters.entries()) {
    const declared = substitute(flow.system, type, { arguments: new Map() });
    const given = isVariadic || isOpen(expected[index] ?? UNKNOWN) ? undefined : expected[index];
    const value = refine(flow.system, declared, given?.kind === 'never' ? undefined : given);
    const collected = takesNoNames ? listOf(value) : arrayOf(ARRAY_KEY, value);
    flow.scope.variables.set(name, isVariadic ? collected : value);
    flow.scope.forgetFactsAbout(`$${name} `);
    if (isReference && !flow.system.trustsDocs)
      expose(flow, { kind: 'variable', name, start: 0, end: 0 });
  }
}

function walkBody(flow: Flow, { body }: FunctionLike): void {
  if (body && body.kind !== 'block') flow.returns.push(evaluate(flow, body));
  else if (body) execute(flow, body);
  if (body?.kind === 'block' && !flow.scope.isDead) flow.returns.push(NULL);
}

export function evaluateClosure(
  outer: Flow,
  node: Closure | ArrowFunction,
  expectation: Expectation = {},
): Type {
  const { system, state } = outer;
  const signature = signatureAt(outer, node);
  const flow = new Flow(state, node, outer.self, [
    ...outer.templates,
    ...(signature.templates ?? []),
  ]);
  flow.depth = outer.depth + 1;
  flow.loopDepth = outer.loopDepth;
  if (node.kind === 'arrowFunction' && outer.untracked.size === 0) flow.scope = outer.scope.copy();
  else if (node.kind === 'closure') capture(outer, flow, node);
  flow.scope.isDead = false;
  flow.scope.links.clear();
  flow.scope.variables.set('this', thisOfClosure(outer, node, expectation));
  enterParameters(flow, signature, expectation.parameters);
  walkBody(flow, node);
  const result = resultOf(flow);
  // PHP converts a scalar to the declared type.
  const isAsReturned =
    system.trustsDocs ||
    isOpen(signature.returnType) ||
    contains(system, signature.returnType, result) === 'yes';
  const returnType = refine(system, signature.returnType, isAsReturned ? result : undefined);
  return { ...objectOf('Closure'), signature: { ...signature, returnType } };
}

function thisOfClosure(outer: Flow, node: Closure | ArrowFunction, expected: Expectation): Type {
  const { system, state, scope, root } = outer;
  if (hasModifier(node, 'static')) return UNKNOWN;
  if (
    !system.trustsDocs &&
    scope.variables.has('this') &&
    system.remember(bindsClosures, root, false)
  )
    return UNKNOWN;
  const provided = system.providers
    .map((provider) => provider.closureThis?.(node, state.providerContext))
    .find(Boolean);
  return provided ?? expected.thisType ?? scope.variables.get('this') ?? UNKNOWN;
}

/** Whether the function may give one of its closures another `$this`. */
function bindsClosures(_system: TypeSystem, root: Node): boolean {
  return descendantsOf(root).some((node) => {
    if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return false;
    return node.name.kind === 'identifier' && /^(?:call|bind|bindTo)$/i.test(node.name.text);
  });
}

function resultOf({ system, returns, yields }: Flow): Type {
  const returned = join(system, returns);
  if (yields.length === 0) return returned;
  const parts = (['key', 'value'] as const).map((part) =>
    unionOf(yields.map((each) => each[part])),
  );
  return objectOf('Generator', [...parts, MIXED, returned]);
}

/** A variable that is taken by reference keeps its type only if neither side sets it again. */
function capture(outer: Flow, inner: Flow, closure: Closure): void {
  for (const { variable, isReference } of closure.uses) {
    const { name } = variable;
    const type = evaluate(outer, variable);
    const isRebound =
      isReference &&
      (!outer.system.trustsDocs ||
        (writesIn(outer.root).get(name) ?? 0) > 1 ||
        writesIn(closure).has(name));
    inner.scope.variables.set(name, isRebound ? UNKNOWN : type);
    if (isReference && (!outer.system.trustsDocs || writesIn(closure).has(name)))
      expose(outer, variable);
    if (isReference && !outer.system.trustsDocs) inner.volatile.add(name);
  }
}
