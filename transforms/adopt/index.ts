import type { PackContents } from '#pack';
import { addFriend } from './add-friend.ts';
import { addNamespaceVisibility } from './add-namespace-visibility.ts';
import { addSealed } from './add-sealed.ts';
import { addTestTag } from './add-test-tag.ts';
import { useNamespaceVisibility } from './use-namespace-visibility.ts';
import { useReadonly } from './use-readonly.ts';
import { useRestrictTraitTo } from './use-restrict-trait-to.ts';
import { useSealed } from './use-sealed.ts';

export const rules: PackContents['rules'] = [
  // These replace a docblock tag.
  useNamespaceVisibility,
  useRestrictTraitTo,
  useSealed,
  useReadonly,
  // These propose an attribute from the way that the project uses its code.
  addFriend,
  addNamespaceVisibility,
  addTestTag,
  addSealed,
];
