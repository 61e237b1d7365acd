/** Follows the types of variables through loops and `switch`, with `break` and `continue`. */
import type { Expression, For, Foreach, Jump, Statement, Switch, While } from '#syntax';
import { iteratedTypesOf } from '../elements.ts';
import { ANY_ARRAY, membersOf, type Type, UNKNOWN } from '../model/type.ts';
import { flattenArrays, generalize, unionOf } from '../model/union.ts';
import { branchOnIdentity } from './comparisons.ts';
import { branchOnCondition } from './conditions.ts';
import { evaluate } from './expressions.ts';
import type { Flow, JumpTarget } from './flow.ts';
import { markVolatile, takesReference } from './references.ts';
import { joinScopes, type Scope } from './scope.ts';
import { assign, setVariable, storeType, writesIn } from './scope-updates.ts';
import { execute, executeAll } from './statements.ts';

/**
 * Each loop's body is analysed a few times, so the cost grows fast with nesting. In a deeper loop,
 * the variables that it sets start as unknown.
 */
const MAX_PRECISE_DEPTH = 3;
/** A variable whose type still changes after this many passes over a loop becomes unknown. */
const PRECISE_PASSES = 3;

export function executeJump(flow: Flow, { kind, value }: Jump): void {
  const levels = value?.kind === 'int' ? value.value : 1;
  const target = flow.jumpTargets.at(-levels);
  target?.[kind === 'break' ? 'breaks' : 'continues'].push(flow.scope.copy());
  flow.scope.isUnreachable = true;
}

export function executeLoop(flow: Flow, loop: While | For): void {
  const evaluateAll = (expressions: Expression[]) =>
    expressions.map((expression) => evaluate(flow, expression));
  if (loop.kind === 'for') evaluateAll(loop.initializers);
  const conditions = loop.kind === 'for' ? loop.conditions : [loop.condition];
  repeatUntilStable(flow, loop, (target) => {
    if (loop.kind === 'doWhile') executeBody(flow, loop.body, target);
    evaluateAll(conditions.slice(0, -1));
    const last = conditions.at(-1);
    if (last) {
      const { whenTrue, whenFalse } = branchOnCondition(flow, last);
      target.breaks.push(whenFalse);
      flow.scope = whenTrue;
    }
    if (loop.kind !== 'doWhile') executeBody(flow, loop.body, target);
    if (loop.kind === 'for') evaluateAll(loop.steps);
  });
}

export function executeForeach(flow: Flow, loop: Foreach, afterBinding: () => void): void {
  const subject = evaluate(flow, loop.subject);
  const { key, value } = iteratedTypesOf(flow.system, subject);
  const orUnknown = (type: Type) => (type.kind === 'never' ? UNKNOWN : type);
  const isCertainToRun = subject.kind === 'array' && subject.isNonEmpty && flow.system.trustsDocs;
  const isByReference = !flow.system.trustsDocs && (loop.isReference || takesReference(loop.value));
  if (isByReference) for (const part of [loop.subject, loop.value]) markVolatile(flow, part);
  flow.state.types.set(loop.subject, subject);
  repeatUntilStable(flow, loop, (target) => {
    if (!isCertainToRun) target.breaks.push(flow.scope.copy());
    if (loop.key) assign(flow, loop.key, orUnknown(key));
    assign(flow, loop.value, isByReference ? UNKNOWN : orUnknown(value));
    afterBinding();
    executeBody(flow, loop.body, target);
    if (isCertainToRun) target.breaks.push(flow.scope.copy());
  });
  const isRewritten = loop.value.kind !== 'variable' || writesIn(loop.body).has(loop.value.name);
  if (loop.isReference && subject.kind === 'array' && isRewritten) {
    storeType(flow, loop.subject, ANY_ARRAY);
    flow.state.types.set(loop.subject, subject);
  }
}

function executeBody(flow: Flow, body: Statement, target: JumpTarget): void {
  execute(flow, body);
  flow.scope = joinScopes(flow.system, [flow.scope, ...target.continues]);
}

/** Analyses a loop's body again and again, until the types at its start no longer change. */
function repeatUntilStable(
  flow: Flow,
  loop: Statement,
  executePass: (target: JumpTarget) => void,
): void {
  if (++flow.loopDepth > MAX_PRECISE_DEPTH) {
    for (const name of writesIn(loop).keys()) setVariable(flow, name, UNKNOWN);
  }
  const { returns, yields } = flow;
  const [returnCount, yieldCount] = [returns.length, yields.length];
  for (let pass = 1, entry = flow.scope; ; pass++) {
    const target: JumpTarget = { breaks: [], continues: [] };
    flow.scope = entry.copy();
    flow.jumpTargets.push(target);
    const volatileCount = flow.volatile.size;
    executePass(target);
    flow.jumpTargets.pop();
    const widened = widen(entry, joinScopes(flow.system, [entry, flow.scope]), pass);
    // A reference that is taken late in one pass already exists at the start of the next.
    const next = widened ?? (flow.volatile.size > volatileCount ? entry : undefined);
    if (!next) {
      flow.scope.isUnreachable = true;
      flow.scope = joinScopes(flow.system, [...target.breaks, flow.scope]);
      break;
    }
    entry = next;
    returns.length = returnCount;
    yields.length = yieldCount;
  }
  flow.loopDepth--;
}

/**
 * The scope with which to start the next pass, or undefined if nothing changed and no other is
 * needed.
 */
function widen(entry: Scope, joined: Scope, pass: number): Scope | undefined {
  if (entry.isUnreachable) return undefined;
  for (const name of entry.differences(joined)) {
    const type = joined.variables.get(name) ?? UNKNOWN;
    joined.variables.set(name, pass >= PRECISE_PASSES ? UNKNOWN : widenType(type));
  }
  for (const [key, type] of joined.expressionTypes) {
    if (type !== entry.expressionTypes.get(key)) joined.expressionTypes.delete(key);
  }
  return entry.differences(joined).length > 0 ||
    joined.expressionTypes.size < entry.expressionTypes.size
    ? joined
    : undefined;
}

/**
 * Widens a type so that the loop's analysis ends: a counter's `0|1|2` becomes `int`, and a growing
 * array loses its shape. Literal strings stay, since they may name methods.
 */
function widenType(type: Type): Type {
  const members = membersOf(type);
  const arrays = members.filter((member) => member.kind === 'array');
  const others = members.filter(({ kind }) => kind !== 'array');
  const isGrowing = arrays.length > 1 || arrays.some(({ shape }) => !shape);
  return unionOf([
    ...others.map((member) =>
      member.kind === 'int' || member.kind === 'float' ? generalize(member) : member,
    ),
    ...(isGrowing ? [generalize(flattenArrays(arrays))] : arrays),
  ]);
}

export function executeSwitch(flow: Flow, { subject, cases }: Switch): void {
  evaluate(flow, subject);
  const entries = cases.map(({ test }) => {
    if (!test) return undefined;
    const { whenTrue, whenFalse } = branchOnIdentity(flow, subject, test, false);
    flow.scope = whenFalse;
    return whenTrue;
  });
  const unmatched = flow.scope;
  // Inside a `switch`, `continue` does what `break` does.
  const exits: Scope[] = entries.includes(undefined) ? [] : [unmatched];
  flow.jumpTargets.push({ breaks: exits, continues: exits });
  for (const [index, { statements }] of cases.entries()) {
    const entry = entries[index] ?? unmatched;
    flow.scope = index > 0 ? joinScopes(flow.system, [entry, flow.scope]) : entry;
    executeAll(flow, statements);
  }
  flow.jumpTargets.pop();
  flow.scope = joinScopes(flow.system, [flow.scope, ...exits]);
}
