/**
 * Follows one test double from its `createMock()` through variables, properties and helper methods,
 * to see whether anything uses it as a mock. `UntracedMockUses` covers the paths that this cannot
 * follow.
 */

import type { FileAnalysis } from '#analysis';
import type { ClassInfo } from '#symbols';
import {
  type Argument,
  type ArgumentList,
  type Assignment,
  calledName,
  classNamesIn,
  docNamesIn,
  enclosingClass,
  enclosingFunction,
  isThis,
  isWritten,
  type MethodCall,
  mentionsOfVariable,
  type Node,
  occurrencesOfVariable,
  type PhpFile,
  type PropertyList,
  propertyNameOf,
} from '#syntax';
import { callOfArgument, parameterFor } from '#types';
import { isPhpunitCall } from '../assertions/assertion-calls.ts';
import { classNamedBy, isMockObject, typesInDocblock } from './mock-type-names.ts';
import { isMockSpecificString, isStubbing, needsMock } from './mock-uses.ts';
import { mayUseAsMock } from './outside-callees.ts';
import { type Helper, parametersOf, type TestHierarchy } from './test-hierarchy.ts';

export class DoubleTrace {
  /**
   * True if the double is used as a mock, or goes somewhere that may use it so. Then there is no
   * finding.
   */
  mayBeMock = false;
  /** Set if a stub will probably do, but that is not proved. The fix is then unsafe. */
  caution: string | undefined;
  /** The properties and statements of the test's file whose types the fix must change to `Stub`. */
  readonly declarations = new Set<Node>();
  private readonly seen = new Set<Node>();

  constructor(
    private readonly analysis: FileAnalysis,
    private readonly hierarchy: TestHierarchy,
  ) {
    if (!hierarchy.isComplete) this.caution = 'a class that is related to the test cannot be read';
    if (hierarchy.nodes.some(isMockSpecificString))
      this.caution ??= 'a string in the test names what only a mock has';
  }

  /** `value` is an expression that can evaluate to the double, or to an array that holds it. */
  follow(file: PhpFile, value: Node): void {
    const { parent } = value;
    if (!parent || this.mayBeMock || this.seen.has(value)) return;
    this.seen.add(value);
    switch (parent.kind) {
      case 'methodCall':
        this.followCall(parent);
        break;
      case 'assignment':
        this.followAssignment(file, parent);
        break;
      case 'argument':
        this.followArgument(file, parent);
        break;
      case 'arrayItem':
        this.follow(file, parent.parent as Node);
        break;
      case 'ternary':
      case 'binary':
      case 'clone':
      case 'indexFetch':
        this.follow(file, parent);
        break;
      case 'return':
      case 'yield':
        // A method that returns the double could be called from anywhere, and its return type would
        // have to change too. A closure's result is left to `UntracedMockUses`.
        this.mayBeMock = enclosingFunction(parent)?.kind !== 'closure';
        break;
    }
  }

  private followCall(call: MethodCall): void {
    const name = calledName(call);
    this.mayBeMock = name === undefined || needsMock(call) || name.startsWith('__phpunit');
  }

  private followAssignment(file: PhpFile, assignment: Assignment): void {
    const { target, operator } = assignment;
    if (operator === '=&') this.mayBeMock = true;
    this.follow(file, assignment);
    let container: Node = target;
    while (container.kind === 'indexFetch') container = container.target;
    if (container.kind === 'variable') {
      if (file === this.analysis.file && assignment.parent)
        this.declarations.add(assignment.parent);
      for (const mention of mentionsOfVariable(container)) this.followMention(file, mention);
    } else if (container.kind === 'propertyFetch' && isThis(container.object)) {
      this.followProperty(file, container);
    } else {
      this.mayBeMock = true;
    }
  }

  private followMention(file: PhpFile, mention: Node): void {
    const { parent } = mention;
    const isShared =
      parent?.kind === 'global' || (parent?.kind === 'assignment' && parent.operator === '=&');
    if (isShared) this.mayBeMock = true;
    else if (!isWritten(mention)) this.follow(file, mention);
  }

  private followProperty(file: PhpFile, fetch: Node): void {
    const name = propertyNameOf(fetch) ?? '';
    const declaration = file === this.analysis.file ? declarationOf(fetch, name) : undefined;
    const owner = this.analysis.typesOf(file).classAt(fetch);
    if (!declaration || !owner || this.isRedeclared(owner, name)) {
      this.mayBeMock = true;
      return;
    }
    this.declarations.add(declaration);
    const visibility = owner.properties.own(name)?.visibility;
    const isMeantToBeExtended = owner.summary.isAbstract || owner.kind === 'trait';
    if (visibility === 'public' || (visibility === 'protected' && isMeantToBeExtended))
      this.caution ??= `other code could use $${name} as a mock`;
    for (const mention of this.hierarchy.mentionsOfProperty(name))
      this.followMention(mention.file, mention.node);
  }

  /**
   * If a related class declares the property too, PHP requires the same type, so it cannot change
   * here alone.
   */
  private isRedeclared(owner: ClassInfo, name: string): boolean {
    const inSubclasses = this.hierarchy.subclasses.flatMap(
      (info) => info.properties.own(name) ?? [],
    );
    return (
      inSubclasses.some(({ writtenIn }) => writtenIn !== owner) ||
      [...owner.ancestors, ...owner.allTraits].some((supertype) => supertype.properties.own(name))
    );
  }

  private followArgument(file: PhpFile, argument: Argument): void {
    const call = callOfArgument(argument);
    if (!call) return;
    const types = this.analysis.typesOf(file);
    if (call.kind === 'methodCall' && (isStubbing(call) || calledName(call) === 'with')) return;
    if (call.kind !== 'new' && isPhpunitCall(types, call)) {
      this.mayBeMock ||= calledName(call) === 'registermockobject';
      return;
    }
    for (const helper of call.kind === 'new' ? [] : this.hierarchy.helpersCalledBy(call))
      this.followIntoHelper(helper, argument);
    const { targets, isComplete } = types.reachOf(call);
    if (!isComplete)
      this.caution ??= `it is passed to unknown code on line ${file.lineOf(call.start)}`;
    this.mayBeMock ||= targets.some((target) =>
      mayUseAsMock(this.analysis, this.hierarchy, target),
    );
  }

  private followIntoHelper(helper: Helper, argument: Argument): void {
    const position = (argument.parent as ArgumentList).items.indexOf(argument);
    const parameter = parameterFor(parametersOf(helper), argument, position);
    if (!parameter) return;
    const file = this.hierarchy.fileOf(helper);
    const documented = helper.doc ? typesInDocblock(file, helper.doc).flatMap(docNamesIn) : [];
    const names = [
      ...classNamesIn(parameter.node.type).map(({ resolved }) => resolved),
      ...documented.map((name) => classNamedBy(file, name)),
    ];
    this.mayBeMock ||= names.some(isMockObject);
    for (const mention of occurrencesOfVariable(helper, parameter.name))
      this.followMention(file, mention);
  }
}

/**
 * The property's declaration, unless it has hooks or shares its type, as in `private Foo $a, $b;`.
 */
function declarationOf(fetch: Node, name: string): PropertyList | undefined {
  return enclosingClass(fetch)
    ?.members.filter((member) => member.kind === 'propertyList')
    .find(
      ({ properties: [first, second], hooks }) =>
        first?.name.text === name && !second && hooks.length === 0,
    );
}
