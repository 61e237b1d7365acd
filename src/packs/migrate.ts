import { replaceCustomAttribute } from '../../transforms/migrate/replace-custom-attribute.ts';
import { replacePackage } from '../../transforms/migrate/replace-package.ts';
import { useNativeOverride } from '../../transforms/migrate/use-native-override.ts';
import type { PackContents } from '../api/pack.ts';

export const rules: PackContents['rules'] = [
  replacePackage,
  useNativeOverride,
  replaceCustomAttribute,
];
