import type { PackContents } from '#pack';
import { couldBeFriend } from '../../rules/adopt/friend.ts';
import { couldBeNamespaceVisible } from '../../rules/adopt/namespace-visibility.ts';
import { couldBeSealed } from '../../rules/adopt/sealed.ts';
import { couldBeTestTag } from '../../rules/adopt/test-tag.ts';
import { FRIEND, NAMESPACE_VISIBILITY, SEALED, TEST_TAG } from '../../rules/attributes/library.ts';
import { addProposedAttribute } from './add-proposed-attribute.ts';

export const rules: PackContents['rules'] = [
  addProposedAttribute(couldBeFriend, FRIEND),
  addProposedAttribute(couldBeNamespaceVisible, NAMESPACE_VISIBILITY),
  addProposedAttribute(couldBeTestTag, TEST_TAG),
  addProposedAttribute(couldBeSealed, SEALED),
];
