import type { Hazard } from '#editing';
import {
  type Edit,
  type Fix,
  graded,
  hazard,
  type Refusal,
  refuse,
  renameCalledFunction,
  type TransformContext,
} from '#editing';
import type { Name } from '#syntax';
import type { AssertionRewrite } from '../../../rules/phpunit/assertions/assertion-calls.ts';
import { isPhpunitMethod } from '../../../rules/phpunit/assertions/method-owner.ts';
import { mayCheckFailureMessage } from './assertion-hazards.ts';

const MESSAGE_CHANGES =
  'the new assertion has another failure message, and a test may expect the old one';

/**
 * Renames the call and applies `edits` to its arguments. Refuses if the new name would not reach
 * PHPUnit's own method.
 */
export function renameAssertion(
  { call, replacement }: AssertionRewrite,
  context: TransformContext<unknown>,
  knownCautions: string | undefined | (Hazard | undefined)[],
  ...edits: Edit[]
): Fix | Refusal {
  const { file, edit, typesOf } = context;
  const types = typesOf(file);
  const caution = [
    knownCautions,
    hazard('failure-message', mayCheckFailureMessage(context, types, call) && MESSAGE_CHANGES),
  ].flat();
  if (call.kind === 'call')
    return graded(caution, renameCalledFunction(file, call.callee as Name, replacement), edits);
  if (!isPhpunitMethod(types, call, replacement))
    return refuse(`${replacement}() is overridden here, or this PHPUnit lacks it`);
  return graded(caution, edit.replace(call.name, replacement), edits);
}
