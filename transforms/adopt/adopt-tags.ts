import type { PackContents } from '#pack';
import { useNamespaceVisibility } from './use-namespace-visibility.ts';
import { useReadonly } from './use-readonly.ts';
import { useRestrictTraitTo } from './use-restrict-trait-to.ts';
import { useSealed } from './use-sealed.ts';

export const rules: PackContents['rules'] = [
  useNamespaceVisibility,
  useRestrictTraitTo,
  useSealed,
  useReadonly,
];
