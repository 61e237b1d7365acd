/**
 * Finds uses of a mock whose origin is unknown, such as
 * `$this->services->get('mailer')->expects(…)`.
 *
 * `DoubleTrace` follows a double only through variables, properties and helper methods. A use that
 * gets its mock in any other way could be a use of any double, so those doubles must stay mocks.
 */

import { visibilityOf } from '#symbols';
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
import { createsMock, needsMock } from './mock-uses.ts';
import {
  type Helper,
  isHelperFunction,
  parametersOf,
  type TestHierarchy,
} from './test-hierarchy.ts';

export class UntracedMockUses {
  private readonly uses: Node[];

  constructor(private readonly hierarchy: TestHierarchy) {
    this.uses = hierarchy.nodes.filter((node) => this.isUntracedUse(node));
  }

  /**
   * Whether an untraced use could get the double that is created here. It cannot if the two are in
   * different isolated test methods.
   */
  mayConcern(creation: Node): boolean {
    const test = this.isolatedTestAround(creation);
    return this.uses.some((use) => !test || (this.isolatedTestAround(use) ?? test) === test);
  }

  /**
   * The enclosing test method, if nothing calls it and it has no parameters, as `@depends` would
   * need.
   */
  private isolatedTestAround(node: Node): Method | undefined {
    const method = enclosing(node, 'method');
    const isTest = method?.name.text.startsWith('test') && method.parameters.length === 0;
    return method && isTest && this.hierarchy.callsOf(method).length === 0 ? method : undefined;
  }

  /** A use is a call that needs a mock, or a declaration whose type names `MockObject`. */
  private isUntracedUse(node: Node): boolean {
    if (node.kind === 'methodCall')
      return needsMock(node) && !this.isTraced(node.object, new Set());
    if (node.kind !== 'name' || !isMockObject(node.resolved)) return false;
    let declaration = node.parent;
    while (declaration?.kind.endsWith('Type')) declaration = declaration.parent;
    if (declaration?.kind !== 'propertyList')
      return !declaration || !this.isTraced(declaration, new Set());
    return !declaration.properties.every((property) => this.isTraced(property, new Set()));
  }

  /**
   * Whether every value of this expression, parameter, property or helper method leads back to the
   * creation of a mock, or to `null`.
   */
  private isTraced(node: Node | undefined, seen: Set<Node>): boolean {
    if (!node) return false;
    if (seen.has(node) || createsMock(node)) return true;
    seen.add(node);
    if (node.kind === 'constantFetch') return keywordValue(node) === null;
    const sources = this.sourcesOf(node);
    // A helper that nothing calls gets no double at all.
    if (node.kind === 'parameter' && this.isOfUncalledHelper(node)) return true;
    return sources.length > 0 && sources.every((source) => this.isTraced(source, seen));
  }

  /** Where the node gets its values from. An `undefined` item stands for an unknown source. */
  private sourcesOf(node: Node): (Node | undefined)[] {
    switch (node.kind) {
      case 'variable':
        return [
          ...valuesWrittenTo(mentionsOfVariable(node)),
          ...[parameterOfVariable(node) ?? []].flat(),
        ];
      case 'assignment':
        return [node.value];
      case 'ternary':
        return [node.consequent ?? node.condition, node.alternate];
      case 'propertyFetch':
        return isThis(node.object) ? this.valuesOfProperty(propertyNameOf(node) ?? '') : [];
      case 'property':
        return this.valuesOfProperty(node.name.text);
      case 'parameter':
        return this.argumentsGivenTo(node);
      case 'methodCall':
        return isThis(node.object) ? this.hierarchy.helpersCalledBy(node) : [];
      case 'method':
        return descendantsOf(node, (inner) => !isFunctionLike(inner)).flatMap((inner) =>
          inner.kind === 'return' && inner.value ? inner.value : [],
        );
      default:
        return [];
    }
  }

  /** A public method may be a test, whose arguments come from a provider or from `@depends`. */
  private isOfUncalledHelper({ parent }: Parameter): boolean {
    if (parent?.kind !== 'method' || visibilityOf(parent) === 'public') return false;
    return !this.isCallback(parent) && this.hierarchy.callsOf(parent).length === 0;
  }

  private valuesOfProperty(name: string): (Expression | undefined)[] {
    return valuesWrittenTo(this.hierarchy.mentionsOfProperty(name).map(({ node }) => node));
  }

  private argumentsGivenTo(parameter: Parameter): (Expression | undefined)[] {
    const helper = parameter.parent as Node;
    if (!isHelperFunction(helper) || parameter.isVariadic || this.isCallback(helper)) return [];
    return this.hierarchy
      .callsOf(helper)
      .flatMap(({ arguments: { items, isFirstClassCallable } }) => {
        if (isFirstClassCallable || items.some(({ isSpread }) => isSpread)) return [undefined];
        return items
          .filter(
            (item, position) =>
              parameterFor(parametersOf(helper), item, position)?.node === parameter,
          )
          .map(({ value }) => value);
      });
  }

  /**
   * Whether a string names the helper, as in `[$this, 'configure']`. Its arguments are then
   * unknown.
   */
  private isCallback({ name }: Helper): boolean {
    return this.hierarchy.nodes.some((node) => node.kind === 'string' && node.value === name.text);
  }
}

function valuesWrittenTo(mentions: Node[]): (Expression | undefined)[] {
  return mentions
    .filter((node) => isWritten(node) && node.parent?.kind !== 'unset')
    .map(valueAssignedTo);
}
