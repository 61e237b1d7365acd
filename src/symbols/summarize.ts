/** Turns a parsed file into its summary: the plain data of summary.ts. */

import {
  type Attribute,
  attributesOf,
  type ClassDeclaration,
  type Declaration,
  type FunctionDeclaration,
  hasModifier,
  isConstructor,
  isRelativeClassName,
  type Member,
  type Method,
  type Node,
  type Parameter,
  type PhpFile,
  qualify,
  type TraitUse,
  type TypeNode,
  type Visibility,
} from '#syntax';
import { aliasMadeBy, markAliased } from './class-aliases.ts';
import type { Deprecation } from './deprecation.ts';
import { deprecationOf } from './deprecation.ts';
import { fallbacksIn } from './fallbacks.ts';
import type {
  AttributeSummary,
  ClassSummary,
  ConstantSummary,
  FileSummary,
  FunctionSummary,
  MemberSummary,
  NativeType,
  ParameterSummary,
} from './summary.ts';
import { nameOfValue, topLevelArguments, valueOfExpression } from './values.ts';

const NO_ATTRIBUTES: readonly AttributeSummary[] = [];

/** The result is the same whether or not the file was parsed with `skipBodies`. */
export function summarize(file: PhpFile): FileSummary {
  const summary: FileSummary = { classes: [], functions: [], constants: [], aliases: [] };
  const calls = file.nodesOf('call');
  summary.constants = file
    .nodesAmong(['constantList', 'call'])
    .flatMap((node) => globalConstantsOf(node, file));
  const fallbacks = fallbacksIn(file, calls);
  for (const node of file.declarations) {
    const declared =
      node.kind === 'class' ? summarizeClass(node, file) : summarizeFunction(node, file);
    if (fallbacks.has(node)) declared.isFallback = true;
    if ('kind' in declared) summary.classes.push(declared);
    else summary.functions.push(declared);
  }
  summary.aliases = calls.flatMap(aliasMadeBy);
  markAliased(summary, file);
  return summary;
}

function globalConstantsOf(node: Node, file: PhpFile): ConstantSummary[] {
  if (node.kind === 'constantList' && node.parent?.kind !== 'class') {
    const { namespace } = file.scopeAt(node.start);
    return node.constants.map(({ name, value }) => ({
      name: qualify(namespace, name.text),
      value: valueOfExpression(value),
      ...deprecationMarkOf(node, file),
    }));
  }
  const [first, value] = node.kind === 'call' ? topLevelArguments(node, 'define') : [];
  const name = first && nameOfValue(first);
  if (!name || !value) return [];
  // In `defined('A') || define('A', 1)`, the value is only a default, which other code may have set
  // first.
  return [
    {
      name,
      value: isAlwaysRun(node) ? value : { kind: 'unknown' },
      ...deprecationMarkOf(node, file),
    },
  ];
}

function deprecationMarkOf(node: Node, file: PhpFile): { isDeprecated?: true } {
  return deprecationOfStatement(file, node) ? { isDeprecated: true } : {};
}

/** For a `const`, or a call of `define()` or `class_alias()`, whose docblock stands before it. */
export function deprecationOfStatement(file: PhpFile, node: Node): Deprecation | undefined {
  const doc = file.commentsBefore(node).findLast(({ style }) => style === 'doc');
  const attributes =
    node.kind === 'constantList' ? attributesOf(node).map((each) => summarizeAttribute(each)) : [];
  return deprecationOf({ doc: doc ? file.textOf(doc) : null, attributes });
}

function isAlwaysRun({ parent }: Node): boolean {
  const container = parent?.kind === 'expressionStatement' ? parent.parent?.kind : undefined;
  return container === 'program' || container === 'namespace';
}

function summarizeFunction(node: FunctionDeclaration, file: PhpFile): FunctionSummary {
  return {
    name: node.fullName,
    attributes: attributesIn(node),
    doc: docOf(node, file),
    parameters: node.parameters.map((parameter) => summarizeParameter(parameter, file)),
    returnType: nativeTypeText(node.returnType),
    scope: file.scopeAt(node.start),
  };
}

function summarizeClass(node: ClassDeclaration, file: PhpFile): ClassSummary {
  const summary: ClassSummary = {
    name: node.fullName,
    attributes: attributesIn(node),
    doc: docOf(node, file),
    kind: node.classKind,
    isAnonymous: !node.name,
    isAbstract: hasModifier(node, 'abstract'),
    isFinal: hasModifier(node, 'final') || node.classKind === 'enum' || !node.name,
    backingType: nativeTypeText(node.backingType),
    parent: node.extends?.resolved ?? null,
    interfaces: node.interfaces.map((name) => name.resolved),
    traits: [],
    traitDocs: [],
    traitAliases: [],
    traitExclusions: [],
    methods: [],
    properties: [],
    constants: [],
    scope: file.scopeAt(node.start),
  };
  for (const member of node.members) addMember(summary, member, file);
  if (hasModifier(node, 'readonly')) {
    for (const property of summary.properties) property.isReadonly = true;
  }
  return summary;
}

function addMember(owner: ClassSummary, node: Member, file: PhpFile): void {
  switch (node.kind) {
    case 'method':
      addMethod(owner, node, file);
      break;
    case 'traitUse':
      addTraitUse(owner, node, file);
      break;
    case 'propertyList':
      for (const { name } of node.properties) addProperty(owner, name.text, node, file);
      break;
    case 'constantList':
      for (const { name, value } of node.constants) {
        const details = {
          type: nativeTypeText(node.type),
          value: valueOfExpression(value),
          isEnumCase: false,
        };
        owner.constants.push(Object.assign(memberOf(name.text, node, file), details));
      }
      break;
    case 'enumCase': {
      const value = node.value ? valueOfExpression(node.value) : ({ kind: 'unknown' } as const);
      const details = { type: null, value, isEnumCase: true };
      owner.constants.push(Object.assign(memberOf(node.name.text, node, file), details));
    }
  }
}

function addMethod(owner: ClassSummary, node: Method, file: PhpFile): void {
  owner.methods.push(
    Object.assign(memberOf(node.name.text, node, file), {
      isAbstract: node.body === null,
      parameters: node.parameters.map((parameter) => summarizeParameter(parameter, file)),
      returnType: nativeTypeText(node.returnType),
    }),
  );
  if (!isConstructor(node)) return;
  for (const parameter of node.parameters.filter(isPromoted)) {
    addProperty(owner, parameter.name.text, parameter, file);
  }
}

export function isPromoted(parameter: Parameter): boolean {
  return parameter.modifiers.length > 0 || parameter.hooks.length > 0;
}

function addProperty(
  owner: ClassSummary,
  name: string,
  node: Extract<Node, { kind: 'propertyList' | 'parameter' }>,
  file: PhpFile,
): void {
  owner.properties.push(
    Object.assign(memberOf(name, node, file), {
      type: nativeTypeText(node.type),
      isReadonly: hasModifier(node, 'readonly'),
      isPromoted: node.kind === 'parameter',
      hasHooks: node.hooks.length > 0,
    }),
  );
}

function addTraitUse(owner: ClassSummary, node: TraitUse, file: PhpFile): void {
  owner.traits.push(...node.traits.map((name) => name.resolved));
  if (node.doc) owner.traitDocs.push(file.textOf(node.doc));
  for (const rule of node.adaptations) {
    const method = rule.method.text;
    if (rule.kind === 'traitPrecedence') {
      owner.traitExclusions.push(
        ...rule.insteadOf.map(({ resolved }) => ({ trait: resolved, method })),
      );
    } else {
      const trait = rule.trait?.resolved ?? null;
      const visibility = asVisibility(rule.modifier?.name) ?? null;
      owner.traitAliases.push({ trait, method, alias: rule.alias?.text ?? null, visibility });
    }
  }
}

function memberOf(name: string, node: Declaration, file: PhpFile): MemberSummary {
  return {
    name,
    attributes: attributesIn(node),
    doc: docOf(node, file),
    visibility: visibilityOf(node),
    isStatic: hasModifier(node, 'static'),
    isAbstract: hasModifier(node, 'abstract'),
    isFinal: hasModifier(node, 'final'),
  };
}

export function summarizeParameter(node: Parameter, file: PhpFile): ParameterSummary {
  return {
    name: node.name.text,
    attributes: attributesIn(node),
    doc: docOf(node, file),
    type: nativeTypeText(node.type),
    isReference: node.isReference,
    isVariadic: node.isVariadic,
    default: node.default && valueOfExpression(node.default),
  };
}

export function visibilityOf(node: Declaration): Visibility {
  if (hasModifier(node, 'private')) return 'private';
  return hasModifier(node, 'protected') ? 'protected' : 'public';
}

function asVisibility(word: string | undefined): Visibility | undefined {
  return word === 'public' || word === 'protected' || word === 'private' ? word : undefined;
}

function docOf(node: Declaration, file: PhpFile): string | null {
  return node.doc && file.textOf(node.doc);
}

function attributesIn(node: Declaration): readonly AttributeSummary[] {
  return node.attributeGroups.length > 0
    ? attributesOf(node).map(summarizeAttribute)
    : NO_ATTRIBUTES;
}

export function summarizeAttribute(attribute: Attribute): AttributeSummary {
  return {
    name: attribute.name.resolved,
    arguments: (attribute.arguments?.items ?? []).map(({ name, value }) => ({
      name: name?.text ?? null,
      value: valueOfExpression(value),
    })),
  };
}

/** A native type as a summary stores it: `?Disk` becomes `\App\Disk|null`. */
export function nativeTypeText(type: TypeNode | null): NativeType | null {
  switch (type?.kind) {
    case undefined:
      return null;
    case 'name':
      return isRelativeClassName(type.resolved) ? type.resolved : `\\${type.resolved}`;
    case 'keywordType':
      return type.name;
    case 'nullableType':
      return `${nativeTypeText(type.type)}|null`;
    case 'unionType':
      return type.types.map(nativeTypeText).join('|');
    case 'intersectionType':
      return `(${type.types.map(nativeTypeText).join('&')})`;
  }
}
