/** Compares how often and in what order the old and the new code evaluate each operand. */

import type { Node } from '#syntax';
import { childrenOf, isVariableLike, SHORT_CIRCUITS } from '#syntax';
import { isCall } from '#types';
import type { Site } from './bindings.ts';
import { effectOf, isPureCall, mayChange } from './effects.ts';

/** One evaluation of an operand. */
interface Step {
  /** The first code that its variable matched. */
  operand: Node;
  /** Whether it may be skipped, or be run later or again: as in a branch, a loop or a closure. */
  isConditional: boolean;
  /** Whether the pattern's or the template's own code has already made a call by then. */
  followsCall: boolean;
  /** Whether PHP takes its value at once. It reads the `$a` of `$a + f()` only after calling `f()`. */
  isArgument: boolean;
}

/** Why the new code may do something else, although the template means the same as the pattern. */
export function effectHazard(site: Site): string | undefined {
  const { analysis, match, template } = site;
  const operandsOf = (name: string | undefined): Node[] | undefined => {
    const binding = match.bindings.get(name ?? '');
    return (
      binding &&
      (binding.kind === 'rest'
        ? binding.items.map(({ value }) => value)
        : binding.kind === 'operand'
          ? [binding.node]
          : [])
    );
  };
  const before = stepsOf(site, match.nodes, (node) => {
    const operands = operandsOf(match.occurrences.get(node));
    return operands?.includes(node) ? [node] : operands;
  });
  const after = stepsOf(site, template.nodes, (node) =>
    node.kind === 'variable' ? operandsOf(node.name) : undefined,
  );
  // Most rewrites leave all that as it is, and then need no types.
  if (areSameSteps(before, after)) return undefined;

  const operands = [...new Set(before.map(({ operand }) => operand))];
  const kinds = new Map(operands.map((operand) => [operand, effectOf(analysis, operand)]));
  for (const operand of operands.filter((each) => kinds.get(each) !== 'constant')) {
    const [was, is] = [before, after].map((steps) =>
      steps.filter((step) => step.operand === operand),
    ) as [Step[], Step[]];
    const shown = excerpt(analysis.file.textOf(operand));
    const hasEffect = kinds.get(operand) === 'effect';
    if (hasEffect && was.length !== is.length)
      return is.length === 0
        ? `${shown} would no longer be evaluated`
        : `${shown} would be evaluated ${times(is.length)}, not ${times(was.length)}`;
    if (hasEffect && was.some((step, index) => step.isConditional !== is[index]?.isConditional))
      return `${shown} would be evaluated under another condition`;
    const isMovedPastCall =
      is.length > 0 &&
      was.some(({ followsCall }) => followsCall) !== is.some(({ followsCall }) => followsCall);
    if (isMovedPastCall && (hasEffect || (template.isStrict && mayChange(undefined, operand))))
      return `${shown} would be evaluated at another moment, with a call in between`;
    const other =
      hasEffect &&
      operands.find(
        (each) =>
          each !== operand &&
          kinds.get(each) !== 'constant' &&
          (kinds.get(each) === 'effect' || mayChange(operand, each)) &&
          isReordered(before, after, operand, each),
      );
    if (other)
      return `${shown} and ${excerpt(analysis.file.textOf(other))} would be evaluated in another order`;
  }
  return undefined;
}

function areSameSteps(before: Step[], after: Step[]): boolean {
  return (
    before.length === after.length &&
    before.every((was, index) => {
      const is = after[index] as Step;
      // With one operand, no other can change it between its place and the moment that PHP reads it.
      const isReadAlike = was.isArgument === is.isArgument || before.length === 1;
      return (
        was.operand === is.operand &&
        was.isConditional === is.isConditional &&
        was.followsCall === is.followsCall &&
        isReadAlike
      );
    })
  );
}

function isReordered(before: Step[], after: Step[], effect: Node, other: Node): boolean {
  if (!after.some(({ operand }) => operand === other)) return false;
  const orderIn = (steps: Step[]) =>
    steps
      .filter(({ operand }) => operand === effect || operand === other)
      .map(({ operand, isArgument }, index) =>
        operand === effect
          ? 'effect'
          : index === 0 && operand.kind === 'variable' && !isArgument
            ? 'late'
            : 'other',
      )
      .filter((name, index, names) => name !== names[index - 1])
      .join();
  return orderIn(before) !== orderIn(after);
}

/** PHP evaluates the children of a node from left to right, and then the node. */
function stepsOf(
  { analysis, template }: Site,
  roots: readonly Node[],
  operandsAt: (node: Node) => Node[] | undefined,
): Step[] {
  const steps: Step[] = [];
  let followsCall = false;
  const visit = (node: Node, isConditional: boolean) => {
    const operands = operandsAt(node);
    const isArgument = node.parent?.kind === 'argument' || node.parent?.kind === 'methodCall';
    for (const operand of operands ?? [])
      steps.push({ operand, isConditional, followsCall, isArgument });
    if (operands) return;
    for (const child of childrenOf(node))
      visit(child, isConditional || isConditionalIn(node, child));
    const isOwnRead = template.isStrict && isVariableLike(node) && node.kind !== 'variable';
    if (isOwnRead || (isCall(node) && !isPureCall(analysis, node))) followsCall = true;
  };
  for (const root of roots) visit(root, false);
  return steps;
}

function isConditionalIn(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case 'binary':
      return parent.right === child && SHORT_CIRCUITS.includes(parent.operator);
    case 'assignment':
      return parent.value === child && parent.operator === '??=';
    case 'ternary':
    case 'if':
      return parent.condition !== child;
    case 'match':
    case 'switch':
    case 'foreach':
      return parent.subject !== child;
    case 'isset':
      return parent.operands[0] !== child;
    default:
      return ['closure', 'arrowFunction', 'while', 'doWhile', 'for', 'catch'].includes(parent.kind);
  }
}

function times(count: number): string {
  return ['once', 'twice'][count - 1] ?? `${count} times`;
}

function excerpt(code: string): string {
  const [line = ''] = code.split(/\r?\n/, 1);
  return line.length <= 40 && line === code
    ? code
    : `${line.slice(0, 40).replace(/[\x80-\xff]+$/, '')}...`;
}
