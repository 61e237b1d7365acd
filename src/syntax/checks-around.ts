/** The conditions that have had a certain outcome whenever a node runs, by the syntax alone. */
import type { Expression, If, Node, Statement } from './nodes.ts';
import { isFunctionLike, keywordValue } from './queries.ts';

export interface GuardCondition {
  /** Has no `!`, `&&` or `||` that could be taken apart. */
  condition: Expression;
  holds: boolean;
  /** All that can run between the check and the node. */
  region: readonly Node[];
}

/** A check that throws is left out: it is a demand, and no choice between two ways that work. */
export function guardConditionsOf(node: Node): GuardCondition[] {
  const checks: GuardCondition[] = [];
  for (let child = node; child.parent && !isFunctionLike(child.parent); child = child.parent)
    checks.push(...checksOn(child.parent, child));
  return checks;
}

function checksOn(parent: Node, child: Node): GuardCondition[] {
  switch (parent.kind) {
    case 'if':
    case 'ternary': {
      const holds = child !== parent.alternate;
      if (child === parent.condition) return [];
      return partsOf(parent.condition, holds, [parent.condition, child]);
    }
    case 'binary': {
      const goesOn = outcomeThatGoesOn(parent);
      return child === parent.right && goesOn !== undefined
        ? partsOf(parent.left, goesOn, [parent])
        : [];
    }
    case 'matchArm': {
      const [condition, other] = parent.conditions;
      const isOnTrue =
        parent.parent?.kind === 'match' && keywordValue(parent.parent.subject) === true;
      return isOnTrue && condition && !other && child === parent.value
        ? partsOf(condition, true, [parent])
        : [];
    }
    case 'block': {
      const passed = parent.statements.slice(0, parent.statements.indexOf(child as Statement) + 1);
      return passed.flatMap((statement, index) =>
        statement !== child && isEarlyExit(statement)
          ? partsOf(statement.condition, false, passed.slice(index))
          : [],
      );
    }
    default:
      return [];
  }
}

function partsOf(condition: Expression, holds: boolean, region: readonly Node[]): GuardCondition[] {
  if (condition.kind === 'unary' && condition.operator === '!')
    return partsOf(condition.operand, !holds, region);
  if (condition.kind !== 'binary' || outcomeThatGoesOn(condition) !== holds)
    return [{ condition, holds, region }];
  return [condition.left, condition.right].flatMap((part) => partsOf(part, holds, region));
}

/** The outcome of the left side after which the right side runs. */
function outcomeThatGoesOn({ operator }: { operator: string }): boolean | undefined {
  if (operator === '&&' || operator === 'and') return true;
  return operator === '||' || operator === 'or' ? false : undefined;
}

function isEarlyExit(statement: Statement): statement is If {
  if (statement.kind !== 'if') return false;
  const { body } = statement;
  const last = body.kind === 'block' ? body.statements.at(-1) : body;
  return last?.kind === 'return' || last?.kind === 'continue' || last?.kind === 'break';
}
