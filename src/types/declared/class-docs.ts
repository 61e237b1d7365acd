/**
 * Reads the docblock of a class: `@template`, `@extends`, `@mixin`, type aliases, `@method` and
 * `@property`.
 */
import type { ClassInfo } from '#symbols';
import { parseDocblock, resolveName, sameName } from '#syntax';
import { isTooLarge } from '../model/traverse.ts';
import { type Signature, type TemplateType, type Type, UNKNOWN } from '../model/type.ts';
import type { TypeSystem } from '../type-system.ts';
import { type DocContext, declareTemplates, typeOfDoc, typeOfDocParameter } from './doc-types.ts';
import { type Doc, docOfClass, sortTagsByPriority, tagValuesOf } from './docs.ts';

const ANCESTOR_TAGS = ['extends', 'implements', 'use'].flatMap((name) => [
  name,
  `template-${name}`,
]);

function docOf(system: TypeSystem, info: ClassInfo): Doc {
  return system.remember(docOfClass, info, { tags: [], scope: info.summary.scope });
}

export function docContextOfClass(system: TypeSystem, info: ClassInfo): DocContext {
  const { scope } = docOf(system, info);
  return { system, scope, self: info, writtenIn: info, templates: templatesOf(system, info) };
}

export function templatesOf(system: TypeSystem, info: ClassInfo): readonly TemplateType[] {
  return system.remember(readTemplates, info, []);
}

function readTemplates(system: TypeSystem, info: ClassInfo): readonly TemplateType[] {
  const declared = tagValuesOf(docOf(system, info).tags, 'template').map(
    ({ template }) => template,
  );
  return declareTemplates(declared, info.name, docContextOfClass(system, info));
}

/**
 * The type arguments that a class gives to a direct parent, interface or trait: `User` for
 * `@extends Repository<User>`. Also from `@implements` and `@use`.
 */
export function ancestorTypeArgumentsOf(
  system: TypeSystem,
  info: ClassInfo,
  above: ClassInfo,
): readonly Type[] | undefined {
  const given = system
    .remember(readAncestors, info, [])
    .find((type) => type.kind === 'object' && above.is(type.name));
  return given?.kind === 'object' ? given.arguments : undefined;
}

function readAncestors(system: TypeSystem, info: ClassInfo): Type[] {
  const ofTraits = system.trustsDocs
    ? info.summary.traitDocs.flatMap((doc) => sortTagsByPriority(parseDocblock(doc).tags))
    : [];
  const values = tagValuesOf([...docOf(system, info).tags, ...ofTraits], 'type', ...ANCESTOR_TAGS);
  return values.map(({ type }) => typeOfDoc(type, docContextOfClass(system, info)));
}

export function mixinsOf(system: TypeSystem, info: ClassInfo): Type[] {
  return tagValuesOf(docOf(system, info).tags, 'type', 'mixin').map(({ type }) =>
    typeOfDoc(type, docContextOfClass(system, info)),
  );
}

/**
 * The type that a `@phpstan-type` or `@phpstan-import-type` of the class stands for. Where an alias
 * refers to itself, that part is unknown.
 */
export function typeAliasOf(system: TypeSystem, info: ClassInfo, name: string): Type | undefined {
  const alias = system.remember(readAliases, info, new Map()).get(name);
  return alias && system.remember(resolveAlias, alias, UNKNOWN);
}

function resolveAlias(_system: TypeSystem, resolve: () => Type): Type {
  const type = resolve();
  return isTooLarge(type) ? UNKNOWN : type;
}

function readAliases(system: TypeSystem, info: ClassInfo): Map<string, () => Type> {
  const { tags, scope } = docOf(system, info);
  const aliases = new Map<string, () => Type>();
  for (const { name, from, alias } of tagValuesOf(tags, 'aliasImport')) {
    aliases.set(alias ?? name, () => {
      const source = system.findClass(resolveName(from.text, 'class', scope));
      return (source && typeAliasOf(system, source, name)) ?? UNKNOWN;
    });
  }
  for (const { name, type } of tagValuesOf(tags, 'alias').reverse()) {
    aliases.set(name, () => typeOfDoc(type, docContextOfClass(system, info)));
  }
  return aliases;
}

/**
 * The signature that a `@method` tag of `info` declares. `self` is what `self` means in it: `info`,
 * or the class that uses `info` if that is a trait.
 */
export function magicMethodOf(
  system: TypeSystem,
  info: ClassInfo,
  name: string,
  self: ClassInfo,
): Signature | undefined {
  const tag = tagValuesOf(docOf(system, info).tags, 'method').find((method) =>
    sameName(method.name, name),
  );
  if (!tag) return undefined;
  const outer = { ...docContextOfClass(system, info), self };
  const templates = declareTemplates(tag.templates, `${info.name}::${tag.name}`, outer);
  const context = { ...outer, templates: [...outer.templates, ...templates] };
  return {
    parameters: tag.parameters.map((parameter) => typeOfDocParameter(parameter, context)),
    returnType: tag.returnType ? typeOfDoc(tag.returnType, context) : UNKNOWN,
    templates,
  };
}

/** The type that a `@property` or `@property-read` tag of `info` declares. */
export function magicPropertyOf(
  system: TypeSystem,
  info: ClassInfo,
  name: string,
  self: ClassInfo,
): Type | undefined {
  const tags = tagValuesOf(docOf(system, info).tags, 'variable', 'property', 'property-read');
  const type = tags.find(({ variable }) => variable?.name === name)?.type;
  return type ? typeOfDoc(type, { ...docContextOfClass(system, info), self }) : undefined;
}
