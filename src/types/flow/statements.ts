/** Follows the types of variables through statements. */
import type { Expression, If, Statement } from '#syntax';
import { withoutOffset } from '../elements.ts';
import { NULL, UNKNOWN } from '../model/type.ts';
import { branchOnCondition } from './conditions.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { applyInlineVars, inlineVarsOf } from './inline-vars.ts';
import { executeForeach, executeJump, executeLoop, executeSwitch } from './loops.ts';
import { markAllVolatile, markVolatile, unlinkReference } from './references.ts';
import { joinScopes, type Scope } from './scope.ts';
import {
  assign,
  expressionKeyOf,
  forgetAllVariables,
  setVariable,
  storeType,
} from './scope-updates.ts';
import { executeTry } from './try-catch.ts';

export function executeAll(flow: Flow, statements: readonly Statement[]): void {
  for (const statement of statements) execute(flow, statement);
}

/**
 * Applies a statement's effects to the current scope. Functions and classes are skipped, since each
 * function is analysed separately.
 */
export function execute(flow: Flow, statement: Statement): void {
  const inlineVars = inlineVarsOf(flow, statement);
  applyInlineVars(flow, inlineVars, statement, 'before');
  if (statement.kind === 'foreach')
    executeForeach(flow, statement, () => applyInlineVars(flow, inlineVars, statement, 'after'));
  else executeByKind(flow, statement);
  if (['expressionStatement', 'static', 'global'].includes(statement.kind))
    applyInlineVars(flow, inlineVars, statement, 'after');
  flow.state.afterStatement?.(statement, flow.scope);
}

function executeByKind(flow: Flow, statement: Statement): void {
  switch (statement.kind) {
    case 'expressionStatement':
      evaluate(flow, statement.expression);
      break;
    case 'return':
      flow.returns.push(statement.value ? evaluate(flow, statement.value) : NULL);
      flow.scope.isUnreachable = true;
      break;
    case 'block':
    case 'namespace':
      executeAll(flow, statement.statements);
      break;
    case 'if':
      executeIf(flow, statement);
      break;
    case 'while':
    case 'doWhile':
    case 'for':
      executeLoop(flow, statement);
      break;
    case 'switch':
      executeSwitch(flow, statement);
      break;
    case 'break':
    case 'continue':
      executeJump(flow, statement);
      break;
    case 'try':
      executeTry(flow, statement);
      break;
    case 'echo':
      for (const expression of statement.expressions) evaluate(flow, expression);
      break;
    case 'unset':
      for (const expression of statement.expressions) unset(flow, expression);
      break;
    case 'global':
      for (const variable of statement.expressions) declareGlobalOrStatic(flow, variable);
      break;
    case 'static':
      for (const { variable, value } of statement.variables) {
        if (value) evaluate(flow, value);
        declareGlobalOrStatic(flow, variable);
      }
      break;
    case 'declare':
      if (statement.body) execute(flow, statement.body);
      break;
    case 'goto':
      flow.scope.isUnreachable = true;
      break;
    case 'label':
      // A `goto` can arrive from anywhere in the function.
      flow.scope.isUnreachable = false;
      flow.scope.forgetAllValues();
      markAllVolatile(flow);
      break;
  }
}

/** A global or static variable starts with whatever an earlier call left in it. */
function declareGlobalOrStatic(flow: Flow, variable: Expression): void {
  assign(flow, variable, UNKNOWN);
  if (!flow.system.trustsDocs) markVolatile(flow, variable);
}

function unset(flow: Flow, target: Expression): void {
  evaluate(flow, target);
  flow.scope.invalidateExpression(expressionKeyOf(target) ?? '');
  if (target.kind === 'dynamicVariable') {
    forgetAllVariables(flow);
  } else if (target.kind === 'variable') {
    unlinkReference(flow, target.name);
    setVariable(flow, target.name, NULL);
  } else if (target.kind === 'indexFetch' && target.index) {
    storeType(
      flow,
      target.target,
      withoutOffset(flow.typeOf(target.target), flow.typeOf(target.index)),
    );
  }
}

function executeIf(flow: Flow, statement: If): void {
  const ends: Scope[] = [];
  let rest: Statement | null = statement;
  for (; rest?.kind === 'if'; rest = rest.alternate) {
    const { whenTrue, whenFalse } = branchOnCondition(flow, rest.condition);
    flow.scope = whenTrue;
    execute(flow, rest.body);
    ends.push(flow.scope);
    flow.scope = whenFalse;
  }
  if (rest) execute(flow, rest);
  flow.scope = joinScopes(flow.system, [...ends, flow.scope]);
}
