import type { Analysis } from '#analysis';
import { explainLiveness } from '#graph';
import type { DeadCodeOptions } from '../liveness/options.ts';
import { livenessOf } from '../liveness/project-liveness.ts';

/** The answer to `--why 'Cart::total'`: whether that member is alive, and which code uses it. */
export function explainMember(
  analysis: Analysis,
  options: DeadCodeOptions,
  member: string,
): string {
  return explainLiveness(analysis.symbols, livenessOf(analysis, options), member);
}
