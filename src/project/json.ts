/** The JSON files that a run cannot do without, such as phplx.json. An invalid one stops the run. */
import { encodingProblemOf, parseJsonValue } from '#formats';
import { UsageError } from './usage-error.ts';

export function parseJson(path: string, bytes: string): unknown {
  const result = parseJsonValue(path, bytes);
  if (result.kind === 'invalid') throw new UsageError(`${result.problem}.`);
  return result.value;
}

/** For a file whose strings can end up in code, where a guess at the code page would do harm. */
export function requireUnicode(path: string, bytes: string): void {
  const problem = encodingProblemOf(path, bytes);
  if (problem) throw new UsageError(`${problem}.`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
