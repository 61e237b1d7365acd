/** Finds out whether a call, a constant or a class name refers to something deprecated. */

import type { Analysis, FileAnalysis } from '#analysis';
import type { Sources } from '#project';
import { Unreadable } from '#project';
import type { ClassConstantInfo, Deprecation, Located } from '#symbols';
import {
  calledFunction,
  deprecationOf,
  deprecationOfStatement,
  nameOfValue,
  summarizeAttribute,
  valueOfExpression,
} from '#symbols';
import type { Call, ConstantFetch, Expression, Name, Node, PhpFile, StaticFetch } from '#syntax';
import {
  attributesOf,
  calledName,
  callTakingArgument,
  enclosing,
  isCallOf,
  isRelativeClassName,
  keywordValue,
  qualify,
  sameName,
} from '#syntax';
import type { AnyCall, CallTarget } from '#types';
import { isDeprecationNotice } from './deprecation-notices.ts';

interface Use {
  node: Node;
  /** As a message names it: `Client::fetch()`. */
  label: string;
  deprecation: Deprecation;
  declaredIn: string | null;
}

export type DeprecatedUse = Use &
  (
    | { kind: 'call'; node: AnyCall; target: CallTarget }
    | { kind: 'classConstant'; node: StaticFetch; constant: ClassConstantInfo }
    | { kind: 'constant'; node: ConstantFetch; name: string }
    /** `original` is the class that it is an alias of. */
    | { kind: 'class'; node: Name; original: string | undefined }
  );

export function deprecatedCall({ types }: FileAnalysis, node: AnyCall): DeprecatedUse | undefined {
  if (!calledName(node)) return undefined;
  for (const target of types.reachOf(node).targets) {
    const declared = target.kind === 'function' ? target : target.method;
    const place = target.kind === 'function' ? target.place : target.method?.writtenIn.place;
    const deprecation =
      declared && place?.origin !== 'builtin' ? deprecationOf(declared.summary) : undefined;
    const label = target.kind === 'function' ? `${target.name}()` : String(target.method);
    if (deprecation)
      return { kind: 'call', node, target, label, deprecation, declaredIn: place?.path ?? null };
  }
  return undefined;
}

export function deprecatedClassConstant(
  { types, symbols }: FileAnalysis,
  node: StaticFetch,
): DeprecatedUse | undefined {
  if (node.name.kind !== 'identifier' || sameName(node.name.text, 'class')) return undefined;
  const type = types.classTypeOf(node.class);
  const constant =
    type.kind === 'object'
      ? symbols.findClass(type.name)?.constants.find(node.name.text)
      : undefined;
  const deprecation = constant && deprecationOf(constant.summary);
  return (
    deprecation && {
      kind: 'classConstant',
      node,
      constant,
      label: String(constant),
      deprecation,
      declaredIn: constant.writtenIn.place.path,
    }
  );
}

export function deprecatedConstant(
  { symbols, sources }: FileAnalysis,
  node: ConstantFetch,
): DeprecatedUse | undefined {
  const [found] = keywordValue(node) === undefined ? symbols.declarationsOfConstant(node.name) : [];
  if (!found?.summary.isDeprecated) return undefined;
  const { name } = found.summary;
  const located = locateConstant(sources, name, found.place.path);
  const deprecation = located && deprecationOfStatement(located.file, located.node);
  return (
    deprecation && {
      kind: 'constant',
      node,
      name,
      label: name,
      deprecation,
      declaredIn: found.place.path,
    }
  );
}

/** The `const` or the `define()` of a global constant, with its value. */
export function locateConstant(
  sources: Sources,
  name: string,
  path: string | null,
): (Located<Node> & { value: Expression }) | undefined {
  const file = path === null ? undefined : sources.open(path);
  if (!file || file instanceof Unreadable) return undefined;
  const constant = file
    .nodesOf('constant')
    .find(
      (each) =>
        each.parent?.parent?.kind !== 'class' &&
        qualify(file.scopeAt(each.start).namespace, each.name.text) === name,
    );
  if (constant) return { file, node: constant.parent as Node, value: constant.value };
  const call = callNaming(file, 'define', 0, name);
  const value = call?.arguments.items[1]?.value;
  return value && { file, node: call, value };
}

export function deprecatedClass(analysis: FileAnalysis, node: Name): DeprecatedUse | undefined {
  const { symbols, shared } = analysis;
  // Attributes have a rule of their own.
  if (
    node.role !== 'class' ||
    isRelativeClassName(node.resolved) ||
    node.parent?.kind === 'attribute'
  )
    return undefined;
  const label = node.resolved;
  const info = symbols.findClass(label);
  if (info?.place.origin === 'builtin') return undefined;
  const original = symbols.originalOfAlias(label);
  const deprecation = original
    ? shared(`deprecated alias ${label}`, () => deprecationOfAlias(analysis, label) ?? null)
    : info && deprecationOf(info.summary);
  return deprecation
    ? {
        kind: 'class',
        node,
        label,
        original,
        deprecation,
        declaredIn: symbols.pathsOfClass(label)[0] ?? null,
      }
    : undefined;
}

/** An alias is deprecated by its stub, by a docblock before `class_alias()`, or by a notice beside that call. */
function deprecationOfAlias({ symbols, sources }: Analysis, name: string): Deprecation | undefined {
  const stated = symbols.pathsOfClass(name).flatMap((path) => {
    const file = sources.open(path);
    const call = file instanceof Unreadable ? undefined : callNaming(file, 'class_alias', 1, name);
    const holder = call?.parent?.parent;
    if (!call || file instanceof Unreadable) return [];
    const hasNotice =
      holder &&
      'statements' in holder &&
      holder.statements.some(
        (each) => each.kind === 'expressionStatement' && isDeprecationNotice(each),
      );
    return (
      deprecationOfStatement(file, call) ??
      (hasNotice ? { message: '', since: undefined, replacement: undefined } : [])
    );
  });
  return symbols.deprecationOfAlias(name) ?? stated[0];
}

function callNaming(
  file: PhpFile,
  functionName: string,
  position: number,
  name: string,
): Call | undefined {
  return file.nodesOf('call').find((call) => {
    const argument = isCallOf(call, functionName) ? call.arguments.items[position] : undefined;
    return argument && sameName(nameOfValue(valueOfExpression(argument.value)) ?? '', name);
  });
}

const LEGACY_TEST =
  /@group\s+legacy|IgnoreDeprecations|[eE]xpect(?:ed)?(?:User)?Deprecat|setExpectedDeprecated/;

/** Deprecated code may use other deprecated code, and a test of a deprecation must go on causing it. */
export function isMeantToStay({ file, symbols }: FileAnalysis, node: Node): boolean {
  for (
    let owner = enclosing(node, 'method', 'function', 'class', 'constantList');
    owner;
    owner = enclosing(owner, 'method', 'function', 'class')
  ) {
    const doc = owner.doc ? file.textOf(owner.doc) : null;
    if (
      deprecationOf({
        doc,
        attributes: attributesOf(owner).map((each) => summarizeAttribute(each)),
      })
    )
      return true;
    const own = owner.kind === 'class' ? { start: owner.start, end: owner.braces.start } : owner;
    if (LEGACY_TEST.test(`${doc}${file.textOf(own)}`)) return true;
  }
  const call = callTakingArgument(node.parent);
  return (
    call?.kind === 'call' && /^class_(?:alias|exists)$/.test(calledFunction(symbols, call) ?? '')
  );
}
