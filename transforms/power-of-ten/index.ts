import type { PackContents } from '#pack';
import { complexFlow } from '../../rules/power-of-ten/complex-flow.ts';
import { fewAssertions } from '../../rules/power-of-ten/few-assertions.ts';
import { indirection } from '../../rules/power-of-ten/indirection.ts';
import { lateAllocation } from '../../rules/power-of-ten/late-allocation.ts';
import { longFunction } from '../../rules/power-of-ten/long-function.ts';
import { unboundedLoop } from '../../rules/power-of-ten/unbounded-loop.ts';
import { wideScope } from '../../rules/power-of-ten/wide-scope.ts';
import { markIgnored } from './mark-ignored.ts';
import { showWarnings } from './show-warnings.ts';

/** In the order of the ten rules. The eighth is about C's preprocessor, which PHP does not have. */
export const rules: PackContents['rules'] = [
  complexFlow,
  unboundedLoop,
  lateAllocation,
  longFunction,
  fewAssertions,
  wideScope,
  markIgnored,
  indirection,
  showWarnings,
];
