/**
 * The conditions that must have been true, or false, for a node to run. In
 * `if ($a && !$b) { run(); }`, the call runs only if `$a` is true and `$b` is false.
 */
import type { Expression, If, Node, Statement } from './nodes.ts';
import { isFunctionLike, keywordValue } from './queries.ts';

export interface GuardCondition {
  /** The smallest part: `$a && $b`, known to be true, gives two conditions. */
  condition: Expression;
  /** Whether the condition was true. */
  holds: boolean;
  /**
   * The code that can run between the condition and the node, and so could change what was tested.
   */
  region: readonly Node[];
}

/**
 * The guards inside the node's own function, early exits such as `if (!$a) return;` included.
 * `if (!$a) throw …` is left out: it states a requirement, and does not choose between two paths
 * that both work.
 */
export function guardConditionsOf(node: Node): GuardCondition[] {
  const guards: GuardCondition[] = [];
  for (let child = node; child.parent && !isFunctionLike(child.parent); child = child.parent)
    guards.push(...guardsFrom(child.parent, child));
  return guards;
}

function guardsFrom(parent: Node, child: Node): GuardCondition[] {
  switch (parent.kind) {
    case 'if':
    case 'ternary': {
      const holds = child !== parent.alternate;
      if (child === parent.condition) return [];
      return splitCondition(parent.condition, holds, [parent.condition, child]);
    }
    case 'binary': {
      const leftValue = valueThatRunsRightSide(parent);
      return child === parent.right && leftValue !== undefined
        ? splitCondition(parent.left, leftValue, [parent])
        : [];
    }
    case 'matchArm': {
      const [condition, other] = parent.conditions;
      const isMatchOnTrue =
        parent.parent?.kind === 'match' && keywordValue(parent.parent.subject) === true;
      return isMatchOnTrue && condition && !other && child === parent.value
        ? splitCondition(condition, true, [parent])
        : [];
    }
    case 'block': {
      const upToChild = parent.statements.slice(
        0,
        parent.statements.indexOf(child as Statement) + 1,
      );
      return upToChild.flatMap((statement, index) =>
        statement !== child && isEarlyExit(statement)
          ? splitCondition(statement.condition, false, upToChild.slice(index))
          : [],
      );
    }
    default:
      return [];
  }
}

function splitCondition(
  condition: Expression,
  holds: boolean,
  region: readonly Node[],
): GuardCondition[] {
  if (condition.kind === 'unary' && condition.operator === '!')
    return splitCondition(condition.operand, !holds, region);
  if (condition.kind !== 'binary' || valueThatRunsRightSide(condition) !== holds)
    return [{ condition, holds, region }];
  return [condition.left, condition.right].flatMap((part) => splitCondition(part, holds, region));
}

/** The value that the left side must have for the right side to run: true for `&&`. */
function valueThatRunsRightSide({ operator }: { operator: string }): boolean | undefined {
  if (operator === '&&' || operator === 'and') return true;
  return operator === '||' || operator === 'or' ? false : undefined;
}

function isEarlyExit(statement: Statement): statement is If {
  if (statement.kind !== 'if') return false;
  const { body } = statement;
  const last = body.kind === 'block' ? body.statements.at(-1) : body;
  return last?.kind === 'return' || last?.kind === 'continue' || last?.kind === 'break';
}
