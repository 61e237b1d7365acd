import type { PackContents } from '#pack';
import { misuse } from '../../rules/attributes/misuse.ts';
import { mustUseResult } from '../../rules/attributes/must-use-result.ts';
import { namespaceVisibility } from '../../rules/attributes/namespace-visibility.ts';
import { packageVisibility } from '../../rules/attributes/package.ts';
import { restrictTraitTo } from '../../rules/attributes/restrict-trait-to.ts';
import { testTag } from '../../rules/attributes/test-tag.ts';
import { addFriend } from './add-friend.ts';
import { addOverride } from './add-override.ts';
import { importAttribute } from './import-attribute.ts';
import { permitSubtype } from './permit-subtype.ts';
import { removeOverride } from './remove-override.ts';
import { swapInjectable } from './swap-injectable.ts';

export const rules: PackContents['rules'] = [
  addOverride,
  removeOverride,
  swapInjectable,
  addFriend,
  namespaceVisibility,
  packageVisibility,
  testTag,
  mustUseResult,
  restrictTraitTo,
  permitSubtype,
  misuse,
  importAttribute,
];

export { offers } from '../../rules/attributes/library/offers.ts';
