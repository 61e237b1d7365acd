import type { Hazard, TransformContext } from '#editing';
import { hazard } from '#editing';
import { cautionForOverride, cautionForVersionRange } from '#symbols';
import type { Method } from '#syntax';

/** Why adding PHP's own `#[\Override]` to a method could be a fatal error somewhere else than here. */
export function overrideHazards(
  method: Method,
  context: TransformContext<unknown>,
): (Hazard | undefined)[] {
  return [
    hazard('conditional-declaration', cautionForOverride(method, context)),
    hazard('version-range', cautionForVersionRange(method, context)),
  ];
}
