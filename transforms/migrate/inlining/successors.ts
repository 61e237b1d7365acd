/** Checks that what deprecated code refers to can be used, and means the same, at the place of its use. */

import type { FileAnalysis } from '#analysis';
import type { Piece, Refusal } from '#editing';
import { className, refuse } from '#editing';
import type { ClassInfo, FunctionInfo } from '#symbols';
import { Member } from '#symbols';
import type { Expression, Name, Node, PhpFile } from '#syntax';
import {
  baseOf,
  calledName,
  descendantsOf,
  isRelativeClassName,
  isThis,
  keywordValue,
  sameName,
} from '#syntax';
import { canAccess, isCall, withoutNull } from '#types';
import { isInternalToVendor } from './internal.ts';

/** The deprecated code, with the analysis of its file and the class that it belongs to. */
export interface Origin {
  analysis: FileAnalysis;
  owner: ClassInfo | undefined;
  /** The expression to inline, and the defaults that come with it. */
  expressions: Expression[];
}

export function originIn(
  use: FileAnalysis,
  file: PhpFile,
  owner: ClassInfo | undefined,
  expressions: Expression[],
): Origin {
  return { analysis: { ...use, file, types: use.typesOf(file) }, owner, expressions };
}

/** A refusal if something is out of reach, or else the doubts about the rest. */
export function checkSuccessors(use: FileAnalysis, at: Node, origin: Origin): Refusal | string[] {
  const caller = use.types.classAt(at);
  const { project } = use;
  const cautions: string[] = [];
  for (const node of origin.expressions.flatMap((each) => descendantsOf(each))) {
    const found = declarationUsedBy(origin, node);
    if (found === 'unknown') {
      const base = baseOf(node);
      const isOwnMember =
        base && (isThis(base) || (base.kind === 'name' && isRelativeClassName(base.resolved)));
      const reason = `phplx cannot find what ${origin.analysis.file.textOf('name' in node && typeof node.name === 'object' && node.name ? node.name : (base ?? node))} refers to`;
      if (isOwnMember) return refuse(reason);
      cautions.push(reason);
    } else if (found) {
      // In a trait, the class that will use it is unknown.
      const isHidden =
        found instanceof Member && !canAccess(caller?.kind === 'trait' ? undefined : caller, found);
      if (isHidden) return refuse(`${found} is ${found.visibility}`);
      if (isInternalToVendor(project, found))
        return refuse(`${found instanceof Member ? found : found.name} is internal`);
    }
  }
  return cautions;
}

function declarationUsedBy(
  { analysis: { types, symbols }, owner }: Origin,
  node: Node,
): Member | ClassInfo | FunctionInfo | 'unknown' | undefined {
  if (node.kind === 'name' && node.role === 'class')
    return isRelativeClassName(node.resolved)
      ? undefined
      : (symbols.findClassOrAlias(node.resolved) ?? 'unknown');
  if (node.kind === 'constantFetch')
    return keywordValue(node) === undefined &&
      symbols.declarationsOfConstant(node.name).length === 0
      ? 'unknown'
      : undefined;
  const base = baseOf(node);
  const isOwn =
    base && (isThis(base) || (base.kind === 'name' && ['self', 'static'].includes(base.resolved)));
  if (isCall(node)) {
    // A trait's code is resolved on the class that uses the trait.
    if (isOwn && node.kind !== 'new')
      return owner?.methods.find(calledName(node) ?? '') ?? 'unknown';
    const [target] = types.reachOf(node).targets;
    if (target?.kind === 'function') return target;
    return (
      target?.method ??
      (node.kind === 'new' || (node.kind === 'call' && node.callee.kind !== 'name')
        ? undefined
        : 'unknown')
    );
  }
  if (
    !base ||
    !('name' in node) ||
    typeof node.name !== 'object' ||
    node.name?.kind !== 'identifier'
  )
    return undefined;
  if (node.kind === 'classConstantFetch' && sameName(node.name.text, 'class')) return undefined;
  const type =
    node.kind === 'propertyFetch'
      ? withoutNull(types.of(node.object))
      : types.classTypeOf(base as Name | Expression);
  const info = isOwn ? owner : type.kind === 'object' ? symbols.findClass(type.name) : undefined;
  return (
    (node.kind === 'classConstantFetch' ? info?.constants : info?.properties)?.find(
      node.name.text,
    ) ?? 'unknown'
  );
}

/**
 * What `self`, `static` and `parent` of the deprecated code become. `written` is the class before the
 * `::` of the use, which stays wherever it leads to the same member.
 */
export function relativeClasses(
  use: FileAnalysis,
  written: Node | undefined,
  { owner, expressions }: Origin,
): {
  classFor: (name: Name) => Piece[] | undefined;
  problem: string | undefined;
  caution: string | undefined;
} {
  const usedType = written?.kind === 'name' ? use.types.classTypeOf(written) : undefined;
  const used = usedType?.kind === 'object' ? use.symbols.findClass(usedType.name) : undefined;
  const isKeyword = written?.kind === 'name' && isRelativeClassName(written.resolved);
  const pieces = new Map<Name, Piece[]>();
  let [problem, caution]: (string | undefined)[] = [];
  for (const name of expressions.flatMap((each) => descendantsOf(each))) {
    if (name.kind !== 'name' || !isRelativeClassName(name.resolved) || !owner) continue;
    const access = name.parent as Node;
    const memberIn = (info: ClassInfo | undefined) =>
      access.kind === 'staticCall'
        ? info?.methods.find(calledName(access) ?? '')
        : access.kind === 'classConstantFetch' && access.name.kind === 'identifier'
          ? info?.constants.find(access.name.text)
          : undefined;
    const meant = name.resolved === 'parent' ? owner.parent : owner;
    const member = memberIn(meant);
    if (access.kind === 'staticCall' && !member?.summary.isStatic)
      problem = `it calls a method of its object through ${name.text}::`;
    else if (name.resolved === 'static') {
      if (written?.kind === 'name') pieces.set(name, [isKeyword ? 'static' : written.text]);
      else if (written?.kind === 'variable')
        pieces.set(name, [isThis(written) ? 'static' : use.file.textOf(written)]);
      else if (owner.summary.isFinal) pieces.set(name, [className(owner.name)]);
      else problem = 'it uses static, which has no name here';
    } else if (
      member &&
      written?.kind === 'name' &&
      written.resolved !== 'static' &&
      memberIn(used) === member
    )
      pieces.set(name, [written.text]);
    else if (!meant || meant.kind === 'trait')
      problem = `it uses ${name.text}, which has no name here`;
    else {
      pieces.set(name, [className(meant.name)]);
      if (access.kind === 'staticCall' && !meant.summary.isFinal)
        caution = `${member} would no longer be told which subclass it is called on`;
    }
  }
  return { classFor: (name) => pieces.get(name), problem, caution };
}
