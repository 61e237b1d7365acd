/** Code that is tracked but cannot be read may use or extend anything, so no safe fix rests on finding no such use. */

import type { Analysis, Rule } from '#analysis';
import type { Fix, Refusal } from '#editing';
import { withHazards } from '#editing';
import { toBytes } from '#syntax';

/** The keys of questions to the whole project, such as "which classes extend this one?". */
const WHOLE_PROJECT = /^(?:children:|bytes:|file:\*$)/;

export function gradedForMissingCode(
  { project, sources }: Analysis,
  rule: Rule,
  makeFix: () => Fix | Refusal | undefined,
): Fix | Refusal | undefined {
  const [missing] = project.missingCode;
  if (missing === undefined) return makeFix();
  const { result, keys } = sources.dependencies.track(makeFix);
  for (const key of keys) sources.dependencies.record(key);
  const restsOnAbsence =
    rule.checkProject !== undefined || keys.some((key) => WHOLE_PROJECT.test(key));
  if (!result || result.kind === 'refusal' || !restsOnAbsence) return result;
  const own = result.hazards ?? (result.caution ? [{ reason: result.caution }] : []);
  const reason = `${toBytes(missing)} is not checked out, and may use what the fix changes`;
  return withHazards(result, [...own, { id: 'missing-code', reason }]);
}
