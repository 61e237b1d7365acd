import type { PackContents } from '#pack';
import { convertOtherAnnotations } from './convert-annotations.ts';
import { convertConstraints } from './convert-constraints.ts';
import { convertRoute } from './convert-route.ts';
import { convertSerializerAnnotations } from './convert-serializer-annotations.ts';
import { makeProviderStatic } from './make-provider-static.ts';
import { replaceCustomAttribute } from './replace-custom-attribute.ts';
import { replacePackage } from './replace-package.ts';
import { replacePhpunitAnnotations } from './replace-phpunit-annotations.ts';
import { replacePhpunitAttribute } from './replace-phpunit-attribute.ts';
import { useNativeOverride } from './use-native-override.ts';

export const rules: PackContents['rules'] = [
  replacePackage,
  useNativeOverride,
  replaceCustomAttribute,
  replacePhpunitAnnotations,
  replacePhpunitAttribute,
  makeProviderStatic,
  convertRoute,
  convertConstraints,
  convertSerializerAnnotations,
  convertOtherAnnotations,
];
