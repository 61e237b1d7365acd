import { addNativeType } from '../../transforms/phpdoc/add-native-type.ts';
import { removeInheritDoc } from '../../transforms/phpdoc/remove-inherit-doc.ts';
import { removePrefixedTags } from '../../transforms/phpdoc/remove-prefixed-tags.ts';
import { removeRedundantTags } from '../../transforms/phpdoc/remove-redundant-tags.ts';
import { renameParameter } from '../../transforms/phpdoc/rename-parameter.ts';
import { settleDuplicate } from '../../transforms/phpdoc/settle-duplicate.ts';
import { shortenTypeName } from '../../transforms/phpdoc/shorten-type-name.ts';
import { useGenericArray } from '../../transforms/phpdoc/use-generic-array.ts';
import type { PackContents } from '../api/pack.ts';
import { arrayMismatch } from '../rules/phpdoc/array-mismatch.ts';
import { conflictingInterfaces } from '../rules/phpdoc/conflicting-interfaces.ts';
import { contradictsInherited } from '../rules/phpdoc/contradicts-inherited.ts';
import { contradictsNative } from '../rules/phpdoc/contradicts-native.ts';
import { invalidType } from '../rules/phpdoc/invalid-type.ts';
import { templateArguments } from '../rules/phpdoc/template-arguments.ts';
import { unknownClass } from '../rules/phpdoc/unknown-class.ts';
import { unresolvedAlias } from '../rules/phpdoc/unresolved-alias.ts';

export const rules: PackContents['rules'] = [
  invalidType,
  unknownClass,
  renameParameter,
  settleDuplicate,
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
