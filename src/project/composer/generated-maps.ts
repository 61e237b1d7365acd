/** Reads the `autoload_*.php` files that Composer generates, without running them. */
import { posix } from 'node:path';
import { type Expression, PhpSyntaxError, parsePhp, toText } from '#syntax';
import type { FileStore } from '../file-store.ts';
import { UsageError } from '../usage-error.ts';

/**
 * The entries of the array that such a file returns. The paths are relative to the project's root.
 */
export function readGeneratedMap(store: FileStore, path: string): [key: string, paths: string[]][] {
  const variables = new Map([
    ['__DIR__', posix.dirname(path)],
    ['__FILE__', path],
  ]);
  for (const statement of statementsOf(path, store.read(path) ?? '')) {
    if (statement.kind === 'expressionStatement' && statement.expression.kind === 'assignment') {
      const { target, value } = statement.expression;
      if (target.kind === 'variable') variables.set(target.name, evaluate(value, variables));
    } else if (statement.kind === 'return' && statement.value?.kind === 'array') {
      return statement.value.items.map((item) => [
        item?.key?.kind === 'string' ? item.key.value : '',
        item ? valuesOf(item.value).map((value) => evaluate(value, variables)) : [],
      ]);
    }
  }
  return [];
}

function statementsOf(path: string, source: string) {
  try {
    return parsePhp(path, source).root.statements;
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    throw new UsageError(`${path} is damaged (${error.message}). Run "composer dump-autoload".`);
  }
}

function valuesOf(value: Expression): Expression[] {
  return value.kind === 'array' ? value.items.flatMap((item) => item?.value ?? []) : [value];
}

function evaluate(expression: Expression, variables: Map<string, string>): string {
  switch (expression.kind) {
    case 'string':
      return toText(expression.value);
    case 'variable':
    case 'magicConstant':
      return variables.get(expression.name) ?? '';
    case 'binary':
      return evaluate(expression.left, variables) + evaluate(expression.right, variables);
    case 'call': {
      // The only function in these files is `dirname`.
      const [folder, levels] = expression.arguments.items.map(({ value }) => value);
      const up = '../'.repeat(levels?.kind === 'int' ? levels.value : 1).slice(0, -1);
      return folder ? posix.join(evaluate(folder, variables), up) : '';
    }
    default:
      return '';
  }
}
