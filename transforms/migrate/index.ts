import type { PackContents } from '#pack';
import { convertOtherAnnotations } from './convert-annotations.ts';
import { convertConstraints } from './convert-constraints.ts';
import { convertRoute } from './convert-route.ts';
import { convertSerializerAnnotations } from './convert-serializer-annotations.ts';
import { replaceCustomAttribute } from './replace-custom-attribute.ts';
import { replacePackage } from './replace-package.ts';
import { useNativeOverride } from './use-native-override.ts';

export const rules: PackContents['rules'] = [
  replacePackage,
  useNativeOverride,
  replaceCustomAttribute,
  convertRoute,
  convertConstraints,
  convertSerializerAnnotations,
  convertOtherAnnotations,
];
