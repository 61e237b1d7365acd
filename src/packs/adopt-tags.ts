import { useNamespaceVisibility } from '../../transforms/adopt/use-namespace-visibility.ts';
import { useReadonly } from '../../transforms/adopt/use-readonly.ts';
import { useRestrictTraitTo } from '../../transforms/adopt/use-restrict-trait-to.ts';
import { useSealed } from '../../transforms/adopt/use-sealed.ts';
import type { PackContents } from '../api/pack.ts';

export const rules: PackContents['rules'] = [
  useNamespaceVisibility,
  useRestrictTraitTo,
  useSealed,
  useReadonly,
];
