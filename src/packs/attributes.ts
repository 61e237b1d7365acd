import { addFriend } from '../../transforms/attributes/add-friend.ts';
import { addOverride } from '../../transforms/attributes/add-override.ts';
import { importAttribute } from '../../transforms/attributes/import-attribute.ts';
import { permitSubtype } from '../../transforms/attributes/permit-subtype.ts';
import { removeOverride } from '../../transforms/attributes/remove-override.ts';
import { swapInjectable } from '../../transforms/attributes/swap-injectable.ts';
import type { PackContents } from '../api/pack.ts';
import { misuse } from '../rules/attributes/misuse.ts';
import { mustUseResult } from '../rules/attributes/must-use-result.ts';
import { namespaceVisibility } from '../rules/attributes/namespace-visibility.ts';
import { packageVisibility } from '../rules/attributes/package.ts';
import { restrictTraitTo } from '../rules/attributes/restrict-trait-to.ts';
import { testTag } from '../rules/attributes/test-tag.ts';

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
