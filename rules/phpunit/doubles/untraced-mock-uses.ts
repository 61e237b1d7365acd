/**
 * `DoubleTrace` follows a double through variables, properties and helpers. A use of a mock that got
 * its value in any other way is stray: it could concern whichever double went out of sight.
 */
import {
  descendantsOf,
  type Expression,
  enclosing,
  isFunctionLike,
  isThis,
  isWritten,
  keywordValue,
  type Method,
  mentionsOfVariable,
  type Node,
  type Parameter,
  parameterOfVariable,
  propertyNameOf,
  valueAssignedTo,
} from '#syntax';
import { parameterFor } from '#types';
import { isMockObject } from './mock-type-names.ts';
import { makesMock, needsMock } from './mock-uses.ts';
import { type Helper, isHelper, parametersOf, type TestFamily } from './test-hierarchy.ts';

export class StrayUses {
  private readonly uses: Node[];

  constructor(private readonly family: TestFamily) {
    this.uses = family.nodes.filter((node) => this.isStray(node));
  }

  /** A double that one test method makes never meets a use in another. */
  mayConcern(creation: Node): boolean {
    const test = this.testAround(creation);
    return this.uses.some((use) => !test || (this.testAround(use) ?? test) === test);
  }

  /** One that nothing calls, and that gets nothing from another. */
  private testAround(node: Node): Method | undefined {
    const method = enclosing(node, 'method');
    const isTest = method?.name.text.startsWith('test') && method.parameters.length === 0;
    return method && isTest && this.family.callsOf(method).length === 0 ? method : undefined;
  }

  private isStray(node: Node): boolean {
    if (node.kind === 'methodCall')
      return needsMock(node) && !this.isTraced(node.object, new Set());
    if (node.kind !== 'name' || !isMockObject(node.resolved)) return false;
    let holder = node.parent;
    while (holder?.kind.endsWith('Type')) holder = holder.parent;
    if (holder?.kind !== 'propertyList') return !holder || !this.isTraced(holder, new Set());
    return !holder.properties.every((property) => this.isTraced(property, new Set()));
  }

  /** Of an expression, or of what a parameter, a property or a helper's result can hold. */
  private isTraced(node: Node | undefined, seen: Set<Node>): boolean {
    if (!node) return false;
    if (seen.has(node) || makesMock(node)) return true;
    seen.add(node);
    if (node.kind === 'constantFetch') return keywordValue(node) === null;
    const sources = this.sourcesOf(node);
    return sources.length > 0 && sources.every((source) => this.isTraced(source, seen));
  }

  /** `undefined` stands for a source that is not known. */
  private sourcesOf(node: Node): (Node | undefined)[] {
    switch (node.kind) {
      case 'variable':
        return [
          ...valuesWrittenTo(mentionsOfVariable(node)),
          ...[parameterOfVariable(node) ?? []].flat(),
        ];
      case 'propertyFetch':
        return isThis(node.object) ? this.valuesOfProperty(propertyNameOf(node) ?? '') : [];
      case 'property':
        return this.valuesOfProperty(node.name.text);
      case 'parameter':
        return this.argumentsGivenTo(node);
      case 'methodCall':
        return isThis(node.object) ? this.family.helpersCalledBy(node) : [];
      case 'method':
        return descendantsOf(node, (inner) => !isFunctionLike(inner)).flatMap((inner) =>
          inner.kind === 'return' && inner.value ? inner.value : [],
        );
      default:
        return [];
    }
  }

  private valuesOfProperty(name: string): (Expression | undefined)[] {
    return valuesWrittenTo(this.family.mentionsOfProperty(name).map(({ node }) => node));
  }

  private argumentsGivenTo(parameter: Parameter): (Expression | undefined)[] {
    const helper = parameter.parent as Node;
    if (!isHelper(helper) || parameter.isVariadic || this.isCallback(helper)) return [];
    return this.family.callsOf(helper).flatMap(({ arguments: { items, isFirstClassCallable } }) => {
      if (isFirstClassCallable || items.some(({ isSpread }) => isSpread)) return [undefined];
      return items
        .filter(
          (item, position) =>
            parameterFor(parametersOf(helper), item, position)?.node === parameter,
        )
        .map(({ value }) => value);
    });
  }

  private isCallback({ name }: Helper): boolean {
    return this.family.nodes.some((node) => node.kind === 'string' && node.value === name.text);
  }
}

function valuesWrittenTo(mentions: Node[]): (Expression | undefined)[] {
  return mentions
    .filter((node) => isWritten(node) && node.parent?.kind !== 'unset')
    .map(valueAssignedTo);
}
