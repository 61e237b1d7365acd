import {
  type Edit,
  type Fix,
  graded,
  type Refusal,
  refuse,
  renameCalledFunction,
  type TransformContext,
} from '#editing';
import type { Name } from '#syntax';
import type { Rewrite } from '../../../rules/phpunit/assertions/assertion-calls.ts';
import { isPhpunitMethod } from '../../../rules/phpunit/assertions/method-owner.ts';
import { mayHaveFailureRead } from './assertion-hazards.ts';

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
    return graded(caution, renameCalledFunction(file, call.callee as Name, replacement), edits);
  if (!isPhpunitMethod(types, call, replacement))
    return refuse(`${replacement}() is overridden here, or this PHPUnit lacks it`);
  return graded(caution, edit.replace(call.name, replacement), edits);
}
