/** Finds what replaces a deprecated attribute class, by reading that class. */

import type { Analysis } from '#analysis';
import type { Version } from '#project';
import type { ClassInfo, Symbols } from '#symbols';
import { deprecationOf } from '#symbols';
import type { Attribute } from '#syntax';
import { resolveName, withoutLeadingSeparator } from '#syntax';
import { isInstantiable } from '../binding/attribute-class.ts';
import type { Replacement } from '../replacements/option.ts';
import { forwardedArgumentsOf } from './forwarding-constructor.ts';
import { findMovedAttribute } from './moved-attributes.ts';

export interface AttributeSuccessor {
  /** Absent where the deprecation names no attribute. */
  replacement: Replacement | undefined;
  message: string;
  /** The file of the old class, or else of the new one. */
  declaredIn: string | null;
  since: Version | undefined;
  /** Why the replacement is not proved. */
  caution?: string | undefined;
  blocks?: string | undefined;
}

export function successorOfAttribute(
  analysis: Analysis,
  attribute: Attribute,
): AttributeSuccessor | undefined {
  const { symbols, sources } = analysis;
  const from = attribute.name.resolved;
  const moved = findMovedAttribute(from);
  const original = symbols.originalOfAlias(from);
  const old = symbols.findClass(from);
  const deprecation = original
    ? symbols.deprecationOfAlias(from)
    : old && deprecationOf(old.summary);
  const replaceWith = (to: string, changes: Partial<Replacement> = {}) =>
    ({ from, to, rename: {}, add: {}, drop: [], ...changes }) satisfies Replacement;

  if (moved && (original || !symbols.isClassDeclared(from))) {
    const successor = symbols.findClass(moved.to);
    if (!successor) return undefined;
    // The order of the parameters stayed, so only an argument that has a name needs a new one.
    const named = (attribute.arguments?.items ?? []).map(({ name }) => name?.text);
    const rename = Object.fromEntries(
      Object.entries(moved.rename ?? {}).filter(([name]) => named.includes(name)),
    );
    const { since, blocks } = moved;
    const replacement = replaceWith(moved.to, { rename });
    return {
      replacement,
      message: '',
      declaredIn: successor.place.path,
      since,
      blocks: original && blocks,
    };
  }
  if (!deprecation) return undefined;

  const { message, since } = deprecation;
  const declaredIn = (old ?? symbols.findClassOrAlias(from))?.place.path ?? null;
  const found = { message, since, declaredIn, blocks: moved?.blocks };
  if (original) return { ...found, replacement: replaceWith(original) };
  if (!old) return undefined;
  const named = attributeClassesNamedIn(symbols, old, message);
  const isParentMeant =
    old.parent && isUsableAttribute(old.parent) && named.every((each) => each === old.parent);
  const changes = isParentMeant ? forwardedArgumentsOf(sources, old) : undefined;
  if (changes && old.parent)
    return { ...found, replacement: replaceWith(old.parent.name, changes) };
  const [hint] = named;
  const caution = hint && `only a docblock says that ${hint.name} does the same`;
  return { ...found, replacement: hint && replaceWith(hint.name), caution };
}

function isUsableAttribute(info: ClassInfo): boolean {
  return info.attribute('Attribute') !== undefined && isInstantiable(info);
}

/** "use {@see AutowireIterator} instead", with the name resolved as in the old class's file. */
function attributeClassesNamedIn(symbols: Symbols, old: ClassInfo, message: string): ClassInfo[] {
  const seen = [...(old.summary.doc ?? '').matchAll(/@see\s+([\w\\]+)/g)].map(
    ([, name]) => name as string,
  );
  const words = [...(message.match(/\\?[A-Z][\w\\]*/g) ?? []), ...seen];
  const classes = words.flatMap(
    (word) =>
      symbols.findClass(resolveName(word, 'class', old.summary.scope)) ??
      symbols.findClass(withoutLeadingSeparator(word)) ??
      [],
  );
  return [...new Set(classes)].filter((each) => each !== old && isUsableAttribute(each));
}
