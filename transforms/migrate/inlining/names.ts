/** Replaces a deprecated constant or class that is only another name for its successor. */

import type { FileAnalysis } from '#analysis';
import type { Fix, Refusal } from '#editing';
import { Editor, graded, refuse, withCautions } from '#editing';
import type { Sources } from '#project';
import type { PatternMatch } from '#rewrite';
import { substitute } from '#rewrite';
import type { ClassConstantInfo, ClassInfo } from '#symbols';
import { locateClass } from '#symbols';
import type { Expression, Name, Node, PhpFile } from '#syntax';
import {
  baseOf,
  childrenOf,
  docNamesIn,
  enclosing,
  resolveName,
  sameName,
  typesOfTag,
} from '#syntax';
import type { DeprecatedUse } from '../../../rules/migrate/deprecations/deprecated-uses.ts';
import { locateConstant } from '../../../rules/migrate/deprecations/deprecated-uses.ts';
import { isMovable } from './forwarding.ts';
import { isInternalToVendor } from './internal.ts';
import { checkSuccessors, originIn, relativeClasses } from './successors.ts';

export function inlineConstant(
  use: FileAnalysis,
  deprecated: Extract<DeprecatedUse, { kind: 'constant' | 'classConstant' }>,
): Fix | Refusal {
  const { node } = deprecated;
  const constant = deprecated.kind === 'classConstant' ? deprecated.constant : undefined;
  const located =
    deprecated.kind === 'constant'
      ? locateConstant(use.sources, deprecated.name, deprecated.declaredIn)
      : locateClassConstant(use.sources, deprecated.constant);
  const value = located?.value;
  if (
    !located ||
    !value ||
    (value.kind !== 'constantFetch' && value.kind !== 'classConstantFetch') ||
    !isMovable(value, [])
  )
    return refuse('it is not just another name for a constant');
  const origin = originIn(use, located.file, constant?.owner, [value]);
  const doubts = checkSuccessors(use, node, origin);
  if (!Array.isArray(doubts)) return doubts;
  const written = baseOf(node);
  const { classFor, problem } = relativeClasses(use, written, origin);
  if (problem) return refuse(problem);
  const match: PatternMatch = { nodes: [node], bindings: new Map(), occurrences: new Map() };
  const { outcome } = substitute({
    analysis: use,
    match,
    template: { file: located.file, kind: 'expression', nodes: [value], isStrict: true, classFor },
  });
  if (outcome.kind === 'refusal') return outcome;
  const isLateBound = written && (written.kind !== 'name' || written.resolved === 'static');
  const isDefault =
    deprecated.kind === 'constant' && use.symbols.findConstant(deprecated.name)?.kind === 'unknown';
  return withCautions(
    outcome,
    isLateBound && !constant?.summary.isFinal && !constant?.owner.summary.isFinal
      ? 'a subclass may give the old constant another value'
      : undefined,
    constant?.summary.type === 'float' ? 'the old constant converts its value to float' : undefined,
    isDefault ? 'other code may define the old constant first' : undefined,
    ...doubts,
  );
}

function locateClassConstant(
  sources: Sources,
  { writtenIn, name }: ClassConstantInfo,
): { file: PhpFile; value: Expression } | undefined {
  const owner = locateClass(sources, writtenIn);
  const constants = owner?.node.members.flatMap((member) =>
    member.kind === 'constantList' ? member.constants : [],
  );
  const value = constants?.find((each) => each.name.text === name)?.value;
  return owner && value && { file: owner.file, value };
}

/** `original` is set for an alias, which is the very same class. An empty subclass is only a similar one. */
export function replaceClass(
  { file, symbols, project }: FileAnalysis,
  name: Name,
  original: string | undefined,
): Fix | Refusal {
  const old = symbols.findClass(name.resolved);
  const successor = original ? symbols.findClass(original) : old && onlyParentOf(old);
  if (!successor)
    return refuse(
      original
        ? `${original} is not installed`
        : 'it is neither an alias nor an empty subclass of a successor',
    );
  if (isInternalToVendor(project, successor)) return refuse(`${successor} is internal`);
  const access = name.parent as Node;
  if (access.kind === 'new' && successor.summary.isAbstract)
    return refuse(`${successor} is abstract`);
  if (access.kind === 'catch' && !original) return refuse(`catching ${successor} would catch more`);
  const siblings = childrenOf(access).filter(
    (each) => each.kind === 'name' && each !== name,
  ) as Name[];
  if (
    siblings.some((each) => successor.is(symbols.originalOfAlias(each.resolved) ?? each.resolved))
  )
    return refuse(`${successor} is named here already`);
  const editor = new Editor(file);
  const isNameTaken =
    access.kind === 'classConstantFetch' &&
    access.name.kind === 'identifier' &&
    sameName(access.name.text, 'class');
  const caution = isNameTaken
    ? `${name.text}::class is a string, which would change`
    : !original && access.kind !== 'classConstantFetch'
      ? `${old} is a subclass of ${successor}, so code that tells the two apart would notice`
      : undefined;
  // The docblock of the same declaration follows, so that the two go on agreeing.
  const doc = enclosing(name, 'method', 'function', 'propertyList')?.doc;
  const documented =
    doc && original
      ? file
          .docblock(doc)
          .tags.flatMap(({ value }) => typesOfTag(value))
          .flatMap(docNamesIn)
      : [];
  const inDocblock = documented.filter(({ text }) =>
    sameName(resolveName(text, 'class', file.scopeAt(name.start)), name.resolved),
  );
  return graded(
    caution,
    [name, ...inDocblock].map((each) => editor.replaceClassName(each, successor.name)),
  );
}

function onlyParentOf({
  summary,
  parent,
  interfaces,
  isInterface,
}: ClassInfo): ClassInfo | undefined {
  const added =
    [summary.methods, summary.properties, summary.constants, summary.traits].flat().length +
    summary.interfaces.length;
  if (isInterface) return added === 1 && interfaces.length === 1 ? interfaces[0] : undefined;
  return added === 0 && parent?.place.origin !== 'builtin' ? parent : undefined;
}
