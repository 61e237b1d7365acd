/** Applies a `@var` comment above a statement, such as `@var User $user`. */
import type { Expression, Statement } from '#syntax';
import { typeOfDoc } from '../declared/doc-types.ts';
import { sortTagsByPriority, tagValuesOf } from '../declared/docs.ts';
import type { Type } from '../model/type.ts';
import { isSupertypeOf } from '../subtyping.ts';
import type { Flow } from './flow.ts';
import { storeType, writesIn } from './scope-updates.ts';

/** The declared types by the variable's name. The key is `''` for a tag that names no variable. */
export type InlineVars = ReadonlyMap<string, Type>;

const NONE: InlineVars = new Map();

export function inlineVarsOf(flow: Flow, statement: Statement): InlineVars {
  const { file, system } = flow;
  const comments = system.trustsDocs
    ? file.commentsBefore(statement).filter(({ style }) => style !== 'line')
    : [];
  const tags = comments
    .filter((comment) => file.textOf(comment).includes('var'))
    .flatMap((comment) => file.docblock(comment).tags);
  if (tags.length === 0 || tags.some(({ name }) => name === 'ignore-var')) return NONE;
  const context = flow.docContextAt(statement.start);
  const values = tagValuesOf(sortTagsByPriority(tags), 'variable', 'var').reverse();
  return new Map(
    values.flatMap(({ variable, type }) =>
      type ? [[variable?.name ?? '', typeOfDoc(type, context)]] : [],
    ),
  );
}

/**
 * Sets the declared types. For a variable that the statement assigns, that happens after the
 * statement. For any other, it happens before.
 */
export function applyInlineVars(
  flow: Flow,
  vars: InlineVars,
  statement: Statement,
  moment: 'before' | 'after',
): void {
  if (vars.size === 0) return;
  const target = targetOf(statement);
  const assigned = target ? writesIn(statement) : new Map();
  for (const [name, type] of vars) {
    if (name === '' && target && moment === 'after') storeType(flow, target, type);
    else if (name && (moment === 'after') === assigned.has(name)) declare(flow, name, type);
  }
}

/**
 * Keeps a type provider's type for a template's variable, if the `@var` is only a wider form of it.
 */
function declare({ scope, provided, system }: Flow, name: string, type: Type): void {
  const current = scope.variables.get(name);
  const isWider =
    current && current === provided.get(name) && isSupertypeOf(system, type, current) === 'yes';
  if (!isWider) scope.variables.set(name, type);
}

function targetOf(statement: Statement): Expression | undefined {
  if (statement.kind === 'foreach') return statement.value;
  if (statement.kind === 'static') return statement.variables[0]?.variable;
  if (statement.kind === 'global') return statement.expressions[0];
  const expression = statement.kind === 'expressionStatement' ? statement.expression : undefined;
  return expression?.kind === 'assignment' ? expression.target : undefined;
}
