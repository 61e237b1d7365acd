/** Resolves a type as it is written in a docblock, a `DocType`, into the `Type` that it means. */

import type { ClassInfo } from '#symbols';
import {
  type DocParameter,
  type DocTemplate,
  type DocType,
  type DocTypeOf,
  type NameScope,
  resolveName,
} from '#syntax';
import { describeType } from '../model/describe.ts';
import { intersectionOf } from '../model/intersection.ts';
import {
  ARRAY_KEY,
  arrayOf,
  classStringOf,
  MIXED,
  NULL,
  objectOf,
  type ParameterType,
  type TemplateType,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { union, unionOf } from '../model/union.ts';
import { resolveProjection } from '../substitute.ts';
import type { TypeSystem } from '../type-system.ts';
import { typeAliasOf } from './class-docs.ts';
import { typeOfShape } from './doc-shapes.ts';
import { KEYWORD_TYPES, SOFT_KEYWORDS } from './keywords.ts';
import { relativeClassType } from './native-types.ts';
import { typeOfConstantPattern, typeOfValue } from './value-types.ts';

/** All that decides what the names in a docblock mean. */
export interface DocContext {
  system: TypeSystem;
  scope: NameScope;
  /** What `self` means. For a trait's member, it is the class that uses the trait. */
  self: ClassInfo | undefined;
  /** The class whose type aliases are in scope. */
  writtenIn: ClassInfo | undefined;
  templates: readonly TemplateType[];
}

export function typeOfDoc(node: DocType, context: DocContext): Type {
  const resolve = (inner: DocType) => typeOfDoc(inner, context);
  switch (node.kind) {
    case 'name':
      return typeOfDocName(node.text, context);
    case 'this':
      return relativeClassType('static', context.self);
    case 'wildcard':
      return MIXED;
    case 'literal':
      return { kind: node.type, value: node.value };
    case 'constant':
      return typeOfConstantPattern(context.system, node.class && resolve(node.class), node.pattern);
    case 'nullable':
      return union(resolve(node.type), NULL);
    case 'arrayOf':
      return arrayOf(ARRAY_KEY, resolve(node.type));
    case 'union':
      return typeOfUnion(node, context);
    case 'intersection':
      return intersectionOf(node.types.map(resolve));
    case 'generic':
      return typeOfGeneric(node, context);
    case 'shape':
      return typeOfShape(node, context);
    case 'callable':
      return typeOfCallable(node, context);
    case 'offset':
      return resolveProjection(context.system, {
        kind: 'projection',
        part: 'value',
        source: resolve(node.type),
        offset: resolve(node.offset),
      });
    case 'conditional': {
      const branches = [resolve(node.consequent), resolve(node.alternate)];
      const [consequent, alternate] = (node.isNegated ? branches.reverse() : branches) as [
        Type,
        Type,
      ];
      const subject = typeof node.subject === 'string' ? node.subject : resolve(node.subject);
      return { kind: 'conditional', subject, target: resolve(node.target), consequent, alternate };
    }
  }
}

export function typeOfDocName(text: string, context: DocContext): Type {
  const { system, scope, writtenIn } = context;
  const template = context.templates.findLast(({ name }) => name === text);
  if (template) return template;
  const word = text.toLowerCase();
  const className = resolveName(text, 'class', scope);
  const keyword = KEYWORD_TYPES.get(word);
  if (keyword && !(SOFT_KEYWORDS.has(word) && text !== word && system.findClass(className)))
    return keyword;
  if (word === 'self' || word === 'static' || word === 'parent')
    return relativeClassType(word, context.self);
  const alias = writtenIn && typeAliasOf(system, writtenIn, text);
  if (alias) return alias;
  if (text.includes('-')) return UNKNOWN;
  const isConstant = /^\\?[A-Z][A-Z\d]*_[A-Z\d_]*$/.test(text) && !system.findClass(className);
  return isConstant
    ? typeOfValue(system, { kind: 'constant', name: className, fallback: text.replace('\\', '') })
    : objectOf(className);
}

/**
 * Reads `Collection|User[]` as a collection of users too, which is how that was written before
 * generics.
 */
function typeOfUnion(node: DocTypeOf<'union' | 'intersection'>, context: DocContext): Type {
  const members = node.types.map((member) => typeOfDoc(member, context));
  const array = members[node.types.findIndex(({ kind }) => kind === 'arrayOf')];
  if (array?.kind !== 'array') return unionOf(members);
  const isBareCollection = (type: Type) =>
    type.kind === 'object' &&
    type.arguments.length === 0 &&
    context.system.findClass(type.name)?.isSubtypeOf('Traversable') === 'yes';
  const elements: Type = { kind: 'iterable', key: MIXED, value: array.value };
  return unionOf(
    members.map((member) =>
      isBareCollection(member) ? intersectionOf([member, elements]) : member,
    ),
  );
}

function typeOfGeneric(node: DocTypeOf<'generic'>, context: DocContext): Type {
  const word = node.base.text.toLowerCase();
  if (word === 'int' || word.startsWith('int-mask'))
    return { kind: 'int', refinement: describeRefinement(node, context) };
  const types = node.arguments.map((argument) => typeOfDoc(argument, context));
  const [first = UNKNOWN, second] = types;
  if (word === 'key-of' || word === 'value-of') {
    return resolveProjection(context.system, {
      kind: 'projection',
      part: word === 'key-of' ? 'key' : 'value',
      source: first,
    });
  }
  const base = typeOfDocName(node.base.text, context);
  switch (base.kind) {
    case 'array':
      return {
        ...base,
        key: second && !base.isList && first.kind !== 'mixed' ? first : base.key,
        value: second ?? first,
      };
    case 'iterable':
      return { ...base, key: second ? first : MIXED, value: second ?? first };
    case 'classString':
      return first.kind === 'mixed' ? base : classStringOf(first);
    case 'object':
      return { ...base, arguments: types };
    default:
      return base;
  }
}

function describeRefinement(
  { base, arguments: bounds }: DocTypeOf<'generic'>,
  context: DocContext,
): string {
  const boundTexts = bounds.map((bound) =>
    bound.kind === 'name' ? bound.text : describeType(typeOfDoc(bound, context)),
  );
  return `${base.text}<${boundTexts.join(', ')}>`;
}

function typeOfCallable(node: DocTypeOf<'callable'>, outer: DocContext): Type {
  const templates = declareTemplates(node.templates, `callable@${node.start}`, outer);
  const context = { ...outer, templates: [...outer.templates, ...templates] };
  const signature = {
    parameters: node.parameters.map((parameter) => typeOfDocParameter(parameter, context)),
    returnType: node.returnType ? typeOfDoc(node.returnType, context) : MIXED,
    templates,
  };
  return /closure$/i.test(node.base.text)
    ? { ...objectOf('Closure'), signature }
    : { kind: 'callable', signature };
}

export function typeOfDocParameter(parameter: DocParameter, context: DocContext): ParameterType {
  const { name, type, isOptional, isReference, isVariadic } = parameter;
  return {
    name: name ?? '',
    type: type ? typeOfDoc(type, context) : UNKNOWN,
    isOptional,
    isReference,
    isVariadic,
  };
}

/**
 * Makes the types of some `@template` tags. Inside a bound, as in `T of Comparable<T>`, the
 * template itself and later ones count as `mixed`-bounded, so that no type contains itself.
 */
export function declareTemplates(
  declared: readonly DocTemplate[],
  owner: string,
  context: DocContext,
): TemplateType[] {
  const templates: TemplateType[] = [];
  const later = declared.map(
    ({ name }): TemplateType => ({ kind: 'template', name, id: `${name}@${owner}`, bound: MIXED }),
  );
  for (const [index, { name, bound, default: fallback }] of declared.entries()) {
    const inner = { ...context, templates: [...context.templates, ...later, ...templates] };
    if (templates.some((template) => template.name === name)) continue;
    templates.push({
      ...(later[index] as TemplateType),
      bound: bound ? typeOfDoc(bound, inner) : MIXED,
      default: fallback ? typeOfDoc(fallback, inner) : undefined,
    });
  }
  return templates;
}
