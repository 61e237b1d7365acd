/**
 * Reads the `@param`, `@return`, `@template` and assertion tags of a function or method, and merges
 * in those that a method inherits. Parameters are listed by position.
 */
import { type MethodInfo, overriddenBy, type ParameterSummary } from '#symbols';
import { sameName, type Tag } from '#syntax';
import { templateBindingsFor, thisTypeOf } from '../generics.ts';
import { mapParts } from '../model/traverse.ts';
import type { Assertion, TemplateType, Type } from '../model/type.ts';
import { substitute } from '../substitute.ts';
import type { TypeSystem } from '../type-system.ts';
import { docContextOfClass } from './class-docs.ts';
import { type DocContext, declareTemplates, typeOfDoc } from './doc-types.ts';
import { docOfMember, tagsOf, tagValuesOf } from './docs.ts';

export interface ParameterDoc {
  type?: Type;
  outType?: Type;
  closureThis?: Type;
}

export interface SignatureDoc {
  templates: readonly TemplateType[];
  parameters: readonly ParameterDoc[];
  returnType?: Type;
  selfOut?: Type;
  assertions: readonly Assertion[];
  tagNames: readonly string[];
}

const NO_DOC: SignatureDoc = { templates: [], parameters: [], assertions: [], tagNames: [] };
const WHEN = { assert: 'always', 'assert-if-true': 'true', 'assert-if-false': 'false' } as const;

/**
 * Reads one docblock, with nothing inherited. `owner` names the function, so that its `T` differs
 * from another function's `T`.
 */
export function readSignatureDoc(
  tags: readonly Tag[],
  parameters: readonly ParameterSummary[],
  owner: string,
  outer: DocContext,
): SignatureDoc {
  const templates = declareTemplates(
    tagValuesOf(tags, 'template').map(({ template }) => template),
    owner,
    outer,
  );
  const context =
    templates.length > 0 ? { ...outer, templates: [...outer.templates, ...templates] } : outer;
  const ofParameter = (tagName: string, name: string) => {
    const tag = tagValuesOf(tags, 'variable', tagName).find(
      ({ variable, type }) => type && variable?.name === name,
    );
    return tag?.type ? typeOfDoc(tag.type, context) : undefined;
  };
  const inline = (parameter: ParameterSummary) => {
    const type =
      context.system.trustsDocs && tagValuesOf(tagsOf(parameter), 'variable', 'var')[0]?.type;
    return type ? typeOfDoc(type, context) : undefined;
  };
  const single = (...names: string[]) =>
    tagValuesOf(tags, 'type', ...names)
      .slice(0, 1)
      .map(({ type }) => typeOfDoc(type, context))[0];
  return {
    templates,
    parameters: parameters.map((parameter) => ({
      type: ofParameter('param', parameter.name) ?? inline(parameter),
      outType: parameter.isReference ? ofParameter('param-out', parameter.name) : undefined,
      closureThis: ofParameter('param-closure-this', parameter.name),
    })),
    returnType: single('return'),
    tagNames: tags.map(({ name }) => name),
    selfOut: single('self-out', 'this-out'),
    assertions: tags.flatMap(({ name, value }) => {
      if (value?.kind !== 'assertion') return [];
      const { subject, isNegated, isEquality } = value;
      return {
        when: WHEN[name as keyof typeof WHEN],
        subject,
        isNegated,
        isOneWay: isEquality,
        type: typeOfDoc(value.type, context),
      };
    }),
  };
}

/**
 * The method's own docblock. For a trait's method, the trait's templates are filled in as the using
 * class gives them.
 */
export function ownDocOf(system: TypeSystem, method: MethodInfo): SignatureDoc {
  const { owner, writtenIn, summary } = method;
  const { tags, scope } = docOfMember(system, method);
  const context = { ...docContextOfClass(system, writtenIn), scope, self: owner };
  const doc = readSignatureDoc(
    tags,
    summary.parameters,
    `${writtenIn.name}::${summary.name}`,
    context,
  );
  if (writtenIn === owner) return doc;
  const templates = templateBindingsFor(system, thisTypeOf(system, owner), writtenIn);
  return mapDoc(doc, (type) => substitute(system, type, { templates }));
}

/**
 * The docblock of each overridden method, nearest first. Templates are filled in, and parameters
 * renamed, so that each reads as if it were written on this method.
 */
export function inheritedDocsOf(
  system: TypeSystem,
  method: MethodInfo,
): { from: MethodInfo; doc: SignatureDoc }[] {
  const isConstructor = sameName(method.name, '__construct');
  const above = isConstructor
    ? [method.owner.parent?.methods.find(method.name) ?? []].flat()
    : overriddenBy(method);
  return above.map((from) => {
    const templates = templateBindingsFor(system, thisTypeOf(system, method.owner), from.owner);
    const names = new Map(
      from.summary.parameters.map(({ name }, index) => [
        name,
        method.summary.parameters[index]?.name ?? name,
      ]),
    );
    const doc = mapDoc(mergedDocOf(system, from), (type) =>
      renameSubjects(substitute(system, type, { templates }), names),
    );
    const assertions = doc.assertions.map((assertion) => ({
      ...assertion,
      subject: assertion.subject.replace(/(?<=^\$)[^-]+/, (name) => names.get(name) ?? name),
    }));
    // A constructor's parameters need not line up with its parent's, so they are matched by name.
    const sameNamed = ({ name }: ParameterSummary) =>
      doc.parameters[from.summary.parameters.findIndex((each) => each.name === name)] ?? {};
    return {
      from,
      doc: {
        ...doc,
        assertions,
        parameters: isConstructor ? method.summary.parameters.map(sameNamed) : doc.parameters,
      },
    };
  });
}

export function mergedDocOf(system: TypeSystem, method: MethodInfo): SignatureDoc {
  return system.trustsDocs ? system.remember(mergeDocs, method, NO_DOC) : NO_DOC;
}

function mergeDocs(system: TypeSystem, method: MethodInfo): SignatureDoc {
  const docs = [ownDocOf(system, method), ...inheritedDocsOf(system, method).map(({ doc }) => doc)];
  if (docs.length === 1) return docs[0] as SignatureDoc;
  const first = (read: (doc: SignatureDoc) => Type | undefined) => docs.map(read).find(Boolean);
  return {
    templates: [...new Set(docs.flatMap(({ templates }) => templates))],
    parameters: method.summary.parameters.map((_, index) => ({
      type: first(({ parameters }) => parameters[index]?.type),
      outType: first(({ parameters }) => parameters[index]?.outType),
      closureThis: first(({ parameters }) => parameters[index]?.closureThis),
    })),
    returnType: first(({ returnType }) => returnType),
    tagNames: [...new Set(docs.flatMap(({ tagNames }) => tagNames))],
    selfOut: first(({ selfOut }) => selfOut),
    assertions: docs.find(({ assertions }) => assertions.length > 0)?.assertions ?? [],
  };
}

function mapDoc(doc: SignatureDoc, change: (type: Type) => Type): SignatureDoc {
  const optional = (type: Type | undefined) => type && change(type);
  return {
    ...doc,
    parameters: doc.parameters.map(({ type, outType, closureThis }) => ({
      type: optional(type),
      outType: optional(outType),
      closureThis: optional(closureThis),
    })),
    returnType: optional(doc.returnType),
    selfOut: optional(doc.selfOut),
    assertions: doc.assertions.map((assertion) => ({ ...assertion, type: change(assertion.type) })),
  };
}

function renameSubjects(type: Type, names: ReadonlyMap<string, string>): Type {
  const inner = mapParts(type, (part) => renameSubjects(part, names));
  if (inner.kind !== 'conditional' || typeof inner.subject !== 'string') return inner;
  return { ...inner, subject: names.get(inner.subject) ?? inner.subject };
}
