/**
 * Starts the analysis of a function, a method, a hook or the top of a file, and gives parameters
 * their types.
 */

import { type ClassInfo, nativeTypeText, summarizeParameter } from '#symbols';
import {
  type ArrowFunction,
  type Closure,
  enclosingClass,
  type FunctionLike,
  type Hook,
  hasModifier,
  type Node,
  type Program,
} from '#syntax';
import { templatesOf } from '../declared/class-docs.ts';
import { sortTagsByPriority } from '../declared/docs.ts';
import { readSignatureDoc } from '../declared/signature-docs.ts';
import { buildSignature, signatureOfMethod, typeOfProperty } from '../declared/signatures.ts';
import { thisTypeOf } from '../generics.ts';
import {
  ARRAY_KEY,
  arrayOf,
  isMixedOrUnknown,
  listOf,
  NULL,
  type Signature,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { refineNativeType } from '../set-operations.ts';
import { substitute } from '../substitute.ts';
import { evaluate } from './expressions.ts';
import { type FileState, Flow } from './flow.ts';
import { markVolatile } from './references.ts';
import { Scope } from './scope.ts';
import { execute, executeAll } from './statements.ts';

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
      : signatureOfNode(outer, node);
  const flow = new Flow(state, node, self, [...outer.templates, ...(signature.templates ?? [])]);
  if (self && !hasModifier(node, 'static'))
    flow.scope.variables.set('this', thisTypeOf(system, self));
  if (self && node.kind === 'hook' && node.parameters.length === 0)
    flow.scope.variables.set('value', typeOfHookedProperty(flow, node, self));
  declareParameters(flow, signature);
  walkBody(flow, node);
}

function typeOfHookedProperty({ system }: Flow, { parent }: Hook, self: ClassInfo): Type {
  const hooked = parent?.kind === 'propertyList' ? parent.properties[0] : parent;
  const isNamed = hooked?.kind === 'property' || hooked?.kind === 'parameter';
  const property = isNamed ? self.properties.own(hooked.name.text) : undefined;
  return property ? typeOfProperty(system, property) : UNKNOWN;
}

/**
 * Reads a signature from the syntax tree. A closure or hook has no symbol, and a function's name
 * may be declared twice.
 */
export function signatureOfNode(
  flow: Flow,
  node: Exclude<FunctionLike, { kind: 'method' }>,
): Signature {
  const { system, file, self } = flow;
  const parameters = node.parameters.map((parameter) => summarizeParameter(parameter, file));
  const returnType = node.kind === 'hook' ? null : nativeTypeText(node.returnType);
  const tags =
    node.doc && system.trustsDocs ? sortTagsByPriority(file.docblock(node.doc).tags) : [];
  const doc = readSignatureDoc(
    tags,
    parameters,
    `function@${node.start}`,
    flow.docContextAt(node.start),
  );
  return buildSignature(system, { parameters, returnType }, doc, self);
}

export function declareParameters(
  flow: Flow,
  { parameters, takesNoNames }: Signature,
  expected: readonly Type[] = [],
): void {
  for (const [index, { name, type, isVariadic, isReference }] of parameters.entries()) {
    const declared = substitute(flow.system, type, { arguments: new Map() });
    const given =
      isVariadic || isMixedOrUnknown(expected[index] ?? UNKNOWN) ? undefined : expected[index];
    const value = refineNativeType(
      flow.system,
      declared,
      given?.kind === 'never' ? undefined : given,
    );
    const collected = takesNoNames ? listOf(value) : arrayOf(ARRAY_KEY, value);
    flow.scope.variables.set(name, isVariadic ? collected : value);
    flow.scope.invalidateExpression(`$${name} `);
    if (isReference && !flow.system.trustsDocs)
      markVolatile(flow, { kind: 'variable', name, start: 0, end: 0 });
  }
}

export function walkBody(flow: Flow, { body }: FunctionLike): void {
  if (body && body.kind !== 'block') flow.returns.push(evaluate(flow, body));
  else if (body) execute(flow, body);
  if (body?.kind === 'block' && !flow.scope.isUnreachable) flow.returns.push(NULL);
}
