import type { PackContents } from '#pack';
import { replaceCustomAttribute } from './replace-custom-attribute.ts';
import { replacePackage } from './replace-package.ts';
import { useNativeOverride } from './use-native-override.ts';

export const rules: PackContents['rules'] = [
  replacePackage,
  useNativeOverride,
  replaceCustomAttribute,
];
