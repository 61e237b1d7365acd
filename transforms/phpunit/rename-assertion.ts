import { type Edit, type Fix, graded, type Refusal, refuse } from '../../src/fixing/fix.ts';
import { callSibling } from '../../src/fixing/imports/function-names.ts';
import type { TransformContext } from '../../src/fixing/transform.ts';
import type { Rewrite } from '../../src/rules/phpunit/assertion.ts';
import { reachesPhpunit } from '../../src/rules/phpunit/framework.ts';
import { mayHaveFailureRead } from '../../src/rules/phpunit/onlookers.ts';
import type { Name } from '../../src/syntax/nodes.ts';

const OTHER_WORDS = 'it fails in other words, and a test may expect the old ones';

/** Calls the other assertion, with these edits to the arguments, unless that one is not PHPUnit's. */
export function renameAssertion(
  { call, replacement }: Rewrite,
  context: TransformContext<unknown>,
  doubt: string | undefined,
  ...edits: Edit[]
): Fix | Refusal {
  const { file, edit, typesOf } = context;
  const types = typesOf(file);
  const caution = doubt ?? (mayHaveFailureRead(context, types, call) ? OTHER_WORDS : undefined);
  if (call.kind === 'call')
    return graded(caution, callSibling(file, call.callee as Name, replacement), edits);
  if (!reachesPhpunit(types, call, replacement))
    return refuse(`${replacement}() is overridden here, or this PHPUnit lacks it`);
  return graded(caution, edit.replace(call.name, replacement), edits);
}
