import type { FileAnalysis } from '#analysis';
import type { Fix, Refusal } from '#editing';
import { defineTransform, hazard, waitFor, withCautions } from '#editing';
import { analysisOf } from '#rewrite';
import { deprecatedUse } from '../../rules/migrate/deprecated-call.ts';
import { availabilityOf } from '../../rules/migrate/deprecations/availability.ts';
import type { DeprecatedUse } from '../../rules/migrate/deprecations/deprecated-uses.ts';
import { followReplacement, inlineCall } from './inlining/calls.ts';
import { inlineConstant, replaceClass } from './inlining/names.ts';

export const inlineDeprecated = defineTransform(deprecatedUse, {
  explanation: `Where the deprecated code only forwards to its successor, apart from raising the
    deprecation, the fix writes what it forwards to. That is safe if the successor is visible here and
    not internal, no subclass or test double takes the old method's place, and defaults, conversions
    and the order of effects stay. PhpStorm's \`#[Deprecated(replacement: …)]\` gives an unsafe fix.
    For any other body there is no fix.`,
  fix(use, context) {
    const { upgrade, caution } = availabilityOf(
      context,
      context.file.path,
      use.declaredIn,
      use.deprecation.since,
    );
    const outcome = inline(analysisOf(context), use);
    if (outcome.kind === 'refusal') return outcome;
    return upgrade ? waitFor(upgrade) : withCautions(outcome, hazard('version-range', caution));
  },
});

function inline(analysis: FileAnalysis, use: DeprecatedUse): Fix | Refusal {
  if (use.kind === 'class') return replaceClass(analysis, use.node, use.original);
  if (use.kind !== 'call') return inlineConstant(analysis, use);
  const inlined = inlineCall(analysis, use.node, use.target);
  const { replacement } = use.deprecation;
  return inlined.kind === 'refusal' && replacement
    ? followReplacement(analysis, use.node, use.target, replacement)
    : inlined;
}
