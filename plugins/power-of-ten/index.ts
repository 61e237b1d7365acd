import type { PackContents } from '../../src/api/index.ts';
import { complexFlow } from './complex-flow.ts';
import { fewAssertions } from './few-assertions.ts';
import { markIgnored } from './fixes/mark-ignored.ts';
import { showWarnings } from './fixes/show-warnings.ts';
import { indirection } from './indirection.ts';
import { lateAllocation } from './late-allocation.ts';
import { longFunction } from './long-function.ts';
import { unboundedLoop } from './unbounded-loop.ts';
import { wideScope } from './wide-scope.ts';

/** In the order of the ten. The eighth is about a preprocessor, which PHP lacks. */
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
