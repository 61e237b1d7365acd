import { type Edit, type Fix, graded, type Refusal, refuse } from '../../src/fixing/fix.ts';
import { callSibling } from '../../src/fixing/imports/function-names.ts';
import type { TransformContext } from '../../src/fixing/transform.ts';
import type { Rewrite } from '../../src/rules/phpunit/assertion.ts';
import { reachesPhpunit } from '../../src/rules/phpunit/framework.ts';
import type { Name } from '../../src/syntax/nodes.ts';

/** Calls the other assertion, with these edits to the arguments, unless that one is not PHPUnit's. */
export function renameAssertion(
  { call, replacement }: Rewrite,
  { file, edit, typesOf }: TransformContext<unknown>,
  caution: string | undefined,
  ...edits: Edit[]
): Fix | Refusal {
  if (call.kind === 'call')
    return graded(caution, callSibling(file, call.callee as Name, replacement), edits);
  if (!reachesPhpunit(typesOf(file), call, replacement))
    return refuse(`${replacement}() is overridden here, or this PHPUnit lacks it`);
  return graded(caution, edit.replace(call.name, replacement), edits);
}
