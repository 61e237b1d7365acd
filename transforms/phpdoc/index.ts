import type { PackContents } from '#pack';
import { arrayMismatch } from '../../rules/phpdoc/array-mismatch.ts';
import { conflictingInterfaces } from '../../rules/phpdoc/conflicting-interfaces.ts';
import { contradictsInherited } from '../../rules/phpdoc/contradicts-inherited.ts';
import { contradictsNative } from '../../rules/phpdoc/contradicts-native.ts';
import { invalidType } from '../../rules/phpdoc/invalid-type.ts';
import { templateArguments } from '../../rules/phpdoc/template-arguments.ts';
import { unknownClass } from '../../rules/phpdoc/unknown-class.ts';
import { unresolvedAlias } from '../../rules/phpdoc/unresolved-alias.ts';
import { addNativeType } from './add-native-type.ts';
import { removeInheritDoc } from './remove-inherit-doc.ts';
import { removePrefixedTags } from './remove-prefixed-tags.ts';
import { removeRedundantTags } from './remove-redundant-tags.ts';
import { renameParameter } from './rename-parameter.ts';
import { resolveDuplicateTag } from './resolve-duplicate-tag.ts';
import { shortenTypeName } from './shorten-type-name.ts';
import { useGenericArray } from './use-generic-array.ts';

export const rules: PackContents['rules'] = [
  invalidType,
  unknownClass,
  renameParameter,
  resolveDuplicateTag,
  contradictsNative,
  contradictsInherited,
  conflictingInterfaces,
  templateArguments,
  unresolvedAlias,
  arrayMismatch,
  removeRedundantTags,
  removeInheritDoc,
  shortenTypeName,
  useGenericArray,
  removePrefixedTags,
  addNativeType,
];
