/** The calls that an attribute on a method or on its class can concern, in every form. */
import type { ClassInfo } from '../../symbols/class-info.ts';
import type { AttributeSummary, ClassSummary } from '../../symbols/summary.ts';
import { isRelativeClassName } from '../../syntax/names.ts';
import type { Node, Range } from '../../syntax/nodes.ts';
import {
  type CallNode,
  callableArgumentsOf,
  type MethodTarget,
  type Reach,
  reachOfCallable,
} from '../../types/reach.ts';
import type { FileAnalysis, Handlers } from '../rule.ts';
import { isTestClass, isTestCode, testSettingsOf } from '../test-code.ts';
import { LIBRARY_NAMESPACE, LIBRARY_PACKAGE } from './library.ts';

export interface MarkedCall {
  /** The call, or the argument that names a callable. */
  node: Node;
  /** Where a finding belongs. */
  at: Range;
  target: MethodTarget;
  /** `Class::method()`, with the class on which it is called. */
  callee: string;
  onMethod: AttributeSummary | undefined;
  onClass: AttributeSummary | undefined;
}

/** `judge` says whether it reported, since a call on a union is reported once. */
export function markedCalls(
  analysis: FileAnalysis,
  attribute: string,
  judge: (call: MarkedCall) => boolean,
): Handlers {
  if (!mayMeet(analysis, attribute)) return {};
  const { types } = analysis;
  const consider = (node: Node, at: Range, { targets }: Reach) =>
    targets.some((target) => {
      const call = target.kind === 'method' && markedCall(node, at, target, attribute);
      return call && judge(call);
    });
  const handle = (node: CallNode) => {
    consider(node, placeOfCall(node), types.reachOf(node));
    for (const { value } of callableArgumentsOf(types, node))
      consider(value, value, reachOfCallable(types, value));
  };
  return {
    call: handle,
    methodCall: handle,
    staticCall: handle,
    new: handle,
    binary: ({ operator, right }) =>
      operator === '|>' && consider(right, right, reachOfCallable(types, right)),
  };
}

function markedCall(
  node: Node,
  at: Range,
  target: MethodTarget,
  attribute: string,
): MarkedCall | undefined {
  const { method, name } = target;
  // An anonymous class that leaves its constructor to its parent is a way to make that parent.
  const isParentMade =
    target.receiver.summary.isAnonymous && node.kind === 'new' && method?.owner !== target.receiver;
  const receiver = (isParentMade && target.receiver.parent) || target.receiver;
  const isCovered = method ? method.visibility === 'public' : name !== '__invoke';
  const onClass = isCovered ? receiver.attribute(attribute) : undefined;
  const onMethod = method?.attribute(attribute);
  if (!onClass && !onMethod) return undefined;
  return {
    node,
    at,
    target: { ...target, receiver },
    callee: `${receiver}::${name}()`,
    onMethod,
    onClass,
  };
}

export function placeOfCall(node: CallNode): Range {
  if (node.kind === 'call') return node.callee;
  if (node.kind !== 'new') return node.name;
  return node.class.kind === 'class'
    ? { start: node.start, end: node.start + 'new'.length }
    : node.class;
}

/** Inferring every call is the costliest thing that phplx does, so first see whether it can matter. */
export function mayMeet(analysis: FileAnalysis, attribute: string): boolean {
  return analysis.symbols.mayBeMarked(attribute) || vendorMayUseLibrary(analysis);
}

function vendorMayUseLibrary(analysis: FileAnalysis): boolean {
  const { file, project, sources, symbols, shared } = analysis;
  const isMentioned = shared(
    'vendor mentions the library',
    () =>
      project.uses(LIBRARY_PACKAGE) ||
      project.packages.some(({ vendorFolder }) =>
        sources.text(`${vendorFolder}/composer/installed.json`)?.text.includes(LIBRARY_PACKAGE),
      ),
  );
  if (isMentioned) return true;
  return shared(`names marked vendor code ${file.path}`, () => {
    const names = new Set(
      file.nodesOf('name').flatMap(({ role, resolved }) => (role === 'class' ? resolved : [])),
    );
    return [...names].some(
      (name) => !isRelativeClassName(name) && isMarkedInVendor(symbols.findClass(name)),
    );
  });
}

const markedSummaries = new WeakMap<ClassSummary, boolean>();

function isMarkedInVendor(info: ClassInfo | undefined): boolean {
  return (info ? [info, ...info.ancestors] : []).some(
    ({ place, summary }) => place.origin === 'vendor' && usesLibrary(summary),
  );
}

function usesLibrary(summary: ClassSummary): boolean {
  const isMarked =
    markedSummaries.get(summary) ??
    [summary, ...summary.methods].some(({ attributes }) =>
      attributes.some(({ name }) => name.startsWith(LIBRARY_NAMESPACE)),
    );
  markedSummaries.set(summary, isMarked);
  return isMarked;
}

/** The classes as which a piece of code runs: for a trait's, each class that uses the trait. */
export function callersAt({ types, symbols }: FileAnalysis, node: Node): (ClassInfo | undefined)[] {
  const own = types.classAt(node);
  if (own?.kind !== 'trait') return [own];
  return symbols
    .descendantsOf(own)
    .filter((user) => user.kind !== 'trait' && user.allTraits.some((trait) => trait.is(own.name)));
}

/** A trait that only tests use is test code too. */
export function runsInTests(analysis: FileAnalysis, node: Node): boolean {
  if (isTestCode(analysis, analysis.file, node)) return true;
  const callers = analysis.types.classAt(node)?.kind === 'trait' ? callersAt(analysis, node) : [];
  return callers.length > 0 && callers.every((caller) => caller && isTestClass(analysis, caller));
}

export function isExempt(analysis: FileAnalysis, node: Node): boolean {
  return testSettingsOf(analysis).isExempt && runsInTests(analysis, node);
}
