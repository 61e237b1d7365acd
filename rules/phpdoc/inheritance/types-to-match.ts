/** The inherited types that a documented one has to agree with. */

import type { FileAnalysis } from '#analysis';
import { type MethodInfo, overriddenBy } from '#symbols';
import { isConstructor, type Method, type PhpFile, type Tag } from '#syntax';
import { typeOfNative } from '#types';
import type { Slot } from '../docblocks/model.ts';
import { docTypeOf, variableOf } from '../docblocks/tags.ts';
import {
  type InheritedType,
  inheritedPropertyTypeOf,
  inheritedTypesOf,
} from './inherited-types.ts';

/** A class or a template whose meaning depends on where it is written. */
const RELATIVE_NAME = /(?<![\w\\$])[A-Z]/;

export function inheritedFor({ file, symbols, types }: FileAnalysis, slot: Slot): InheritedType[] {
  const { owner } = slot;
  if (slot.kind === 'variable') {
    const info = owner.kind === 'propertyList' ? types.classAt(owner) : undefined;
    const inherited = info && inheritedPropertyTypeOf(types.system, info, slot.name);
    return inherited ? [inherited] : [];
  }
  if (owner.kind !== 'method' || isConstructor(owner) || onlyThrows(owner)) return [];
  const method = symbols.methodOf(owner, file);
  const overridden = overriddenBy(method);
  if (overridden.every((from) => agreesInWriting(file, slot, from))) return [];
  const inheritedAt = inheritedTypesOf(types.system, method);
  if (slot.kind === 'parameter') return slot.parameter.isVariadic ? [] : inheritedAt(slot.position);
  const natives = (slot.native ? [] : overridden).map((from) => ({
    from,
    type: typeOfNative(from.summary.returnType, from.owner),
  }));
  // FilesystemIterator::current() contradicts its parent, so of PHP's methods only the nearest counts.
  const [, ...farther] = overridden.filter(isBuiltin).map(({ owner }) => owner);
  return [...inheritedAt('return'), ...natives].filter(
    ({ from, type }) => type.kind !== 'void' && !farther.includes(from.owner),
  );
}

function isBuiltin({ owner }: MethodInfo): boolean {
  return owner.place.origin === 'builtin';
}

/** Most overrides copy their parent's tag, which spares reading its docblock. */
function agreesInWriting(file: PhpFile, slot: Slot, { summary }: MethodInfo): boolean {
  const tag = slot.tags[0] as Tag;
  const text = file.textOf({
    start: tag.start,
    end: (variableOf(tag) ?? docTypeOf(tag) ?? tag).end,
  });
  const isInPlace =
    slot.kind !== 'parameter' ||
    summary.parameters[slot.position]?.name === slot.parameter.name.text;
  const isCopied = ['\n', '\r', ' '].some((next) => summary.doc?.includes(text + next));
  return isInPlace && isCopied && !RELATIVE_NAME.test(text);
}

function onlyThrows({ body }: Method): boolean {
  const first = body?.statements[0];
  return first?.kind === 'expressionStatement' && first.expression.kind === 'throw';
}
