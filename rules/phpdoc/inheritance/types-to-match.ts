/** Chooses the inherited types that a documented type has to agree with. */

import type { FileAnalysis } from '#analysis';
import { type MethodInfo, overriddenBy } from '#symbols';
import { isConstructor, type Method, type PhpFile, type Tag } from '#syntax';
import { inheritedPropertyTypeOf, typeOfNative } from '#types';
import type { TagTarget } from '../docblocks/model.ts';
import { docTypeOf, variableOf } from '../docblocks/tags.ts';
import { type InheritedType, inheritedTypesOf } from './inherited-types.ts';

/** A name such as `User` or `T`, which can mean something else in another file or class. */
const UNQUALIFIED_CLASS_NAME = /(?<![\w\\$])[A-Z]/;

/** Constructors need not agree with their parents, nor need a method that only throws. */
export function inheritedTypesToMatch(
  { file, symbols, types }: FileAnalysis,
  target: TagTarget,
): InheritedType[] {
  const { owner } = target;
  if (target.kind === 'variable') {
    const info = owner.kind === 'propertyList' ? types.classAt(owner) : undefined;
    const inherited = info && inheritedPropertyTypeOf(types.system, info, target.name);
    return inherited ? [inherited] : [];
  }
  if (owner.kind !== 'method' || isConstructor(owner) || onlyThrows(owner)) return [];
  const method = symbols.methodOf(owner, file);
  const overridden = overriddenBy(method);
  if (overridden.every((from) => isCopiedFromParent(file, target, from))) return [];
  const inheritedAt = inheritedTypesOf(types.system, method);
  if (target.kind === 'parameter')
    return target.parameter.isVariadic ? [] : inheritedAt(target.position);
  const nativeReturnTypes = (target.native ? [] : overridden).map((from) => ({
    from,
    type: typeOfNative(from.summary.returnType, from.owner),
  }));
  // Among PHP's built-in methods only the nearest counts, because they can contradict each other,
  // as `FilesystemIterator::current()` does its parent.
  const [, ...fartherBuiltins] = overridden.filter(isBuiltin).map(({ owner }) => owner);
  return [...inheritedAt('return'), ...nativeReturnTypes].filter(
    ({ from, type }) => type.kind !== 'void' && !fartherBuiltins.includes(from.owner),
  );
}

function isBuiltin({ owner }: MethodInfo): boolean {
  return owner.place.origin === 'builtin';
}

/**
 * Whether the overridden method's docblock has the very same tag. Most overrides copy it, and
 * comparing text is much cheaper than parsing the parent's docblock.
 */
function isCopiedFromParent(file: PhpFile, target: TagTarget, { summary }: MethodInfo): boolean {
  const tag = target.tags[0] as Tag;
  const text = file.textOf({
    start: tag.start,
    end: (variableOf(tag) ?? docTypeOf(tag) ?? tag).end,
  });
  const isSameParameter =
    target.kind !== 'parameter' ||
    summary.parameters[target.position]?.name === target.parameter.name.text;
  const isCopied = ['\n', '\r', ' '].some((next) => summary.doc?.includes(text + next));
  return isSameParameter && isCopied && !UNQUALIFIED_CLASS_NAME.test(text);
}

function onlyThrows({ body }: Method): boolean {
  const first = body?.statements[0];
  return first?.kind === 'expressionStatement' && first.expression.kind === 'throw';
}
