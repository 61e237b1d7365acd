/** Follows a test double. Where it goes out of sight, `StrayUses` answers for it. */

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
import { isStubbing, needsMock, spellsMock } from './mock-uses.ts';
import { mayTakeMock } from './outside-callees.ts';
import { type Helper, parametersOf, type TestFamily } from './test-hierarchy.ts';

export class DoubleTrace {
  /** It is used as a mock, or goes where that cannot be ruled out. */
  mayBeMock = false;
  /** Why it is not proved that a stub will do. */
  doubt: string | undefined;
  /** The properties and statements, all in the test's own file, whose types may name `MockObject`. */
  readonly declarations = new Set<Node>();
  private readonly seen = new Set<Node>();

  constructor(
    private readonly analysis: FileAnalysis,
    private readonly family: TestFamily,
  ) {
    if (!family.isComplete) this.doubt = 'a class that is related to the test cannot be read';
    if (family.nodes.some(spellsMock))
      this.doubt ??= 'a string in the test names what only a mock has';
  }

  /** `value` is an expression that can be the double, or an array that holds it. */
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
        // A method's callers could be anywhere, and its return type would have to follow.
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
    let holder: Node = target;
    while (holder.kind === 'indexFetch') holder = holder.target;
    if (holder.kind === 'variable') {
      if (file === this.analysis.file && assignment.parent)
        this.declarations.add(assignment.parent);
      for (const mention of mentionsOfVariable(holder)) this.followMention(file, mention);
    } else if (holder.kind === 'propertyFetch' && isThis(holder.object)) {
      this.followProperty(file, holder);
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
    if (!declaration || !owner || this.isDeclaredAgain(owner, name)) {
      this.mayBeMock = true;
      return;
    }
    this.declarations.add(declaration);
    const visibility = owner.properties.own(name)?.visibility;
    const isForOthers = owner.summary.isAbstract || owner.kind === 'trait';
    if (visibility === 'public' || (visibility === 'protected' && isForOthers))
      this.doubt ??= `other code could use $${name} as a mock`;
    for (const mention of this.family.mentionsOfProperty(name))
      this.followMention(mention.file, mention.node);
  }

  /** Then the types of the two would have to stay the same. */
  private isDeclaredAgain(owner: ClassInfo, name: string): boolean {
    const below = this.family.subclasses.flatMap((info) => info.properties.own(name) ?? []);
    return (
      below.some(({ writtenIn }) => writtenIn !== owner) ||
      [...owner.ancestors, ...owner.allTraits].some((above) => above.properties.own(name))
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
    for (const helper of call.kind === 'new' ? [] : this.family.helpersCalledBy(call))
      this.followIntoHelper(helper, argument);
    const { targets, isComplete } = types.reachOf(call);
    if (!isComplete)
      this.doubt ??= `it is passed to unknown code on line ${file.lineOf(call.start)}`;
    this.mayBeMock ||= targets.some((target) => mayTakeMock(this.analysis, this.family, target));
  }

  private followIntoHelper(helper: Helper, argument: Argument): void {
    const position = (argument.parent as ArgumentList).items.indexOf(argument);
    const parameter = parameterFor(parametersOf(helper), argument, position);
    if (!parameter) return;
    const file = this.family.fileOf(helper);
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

/** One that declares this property alone, so that its type is free to change. */
function declarationOf(fetch: Node, name: string): PropertyList | undefined {
  return enclosingClass(fetch)
    ?.members.filter((member) => member.kind === 'propertyList')
    .find(
      ({ properties: [first, second], hooks }) =>
        first?.name.text === name && !second && hooks.length === 0,
    );
}
