import type { PackContents } from '#pack';
import { convertOtherAnnotations } from './convert-annotations.ts';
import { convertConstraints } from './convert-constraints.ts';
import { convertDrupalPlugin } from './convert-drupal-plugin.ts';
import { convertGedmoAnnotations } from './convert-gedmo-annotations.ts';
import { convertJmsAnnotations } from './convert-jms-annotations.ts';
import { convertOdmMapping } from './convert-odm-mapping.ts';
import { convertOrmMapping } from './convert-orm-mapping.ts';
import { convertRequiredTag } from './convert-required-tag.ts';
import { convertRoute } from './convert-route.ts';
import { convertSensioAnnotations } from './convert-sensio-annotations.ts';
import { convertSerializerAnnotations } from './convert-serializer-annotations.ts';
import { convertSwaggerAnnotations } from './convert-swagger-annotations.ts';
import { inlineDeprecated } from './inline-deprecated.ts';
import { makeProviderStatic } from './make-provider-static.ts';
import { nameConstraintOptions } from './name-constraint-options.ts';
import { replaceCustomAttribute } from './replace-custom-attribute.ts';
import { replaceDeprecatedAttribute } from './replace-deprecated-attribute.ts';
import { replacePackage } from './replace-package.ts';
import { replacePhpunitAnnotations } from './replace-phpunit-annotations.ts';
import { replacePhpunitAttribute } from './replace-phpunit-attribute.ts';
import { replaceSensioAttribute } from './replace-sensio-attribute.ts';
import { unnestIndexes } from './unnest-indexes.ts';
import { useNativeOverride } from './use-native-override.ts';

export const rules: PackContents['rules'] = [
  replacePackage,
  useNativeOverride,
  replaceCustomAttribute,
  replacePhpunitAnnotations,
  replacePhpunitAttribute,
  makeProviderStatic,
  convertOrmMapping,
  convertOdmMapping,
  unnestIndexes,
  convertGedmoAnnotations,
  convertRoute,
  convertConstraints,
  convertSerializerAnnotations,
  convertRequiredTag,
  convertSensioAnnotations,
  replaceSensioAttribute,
  convertJmsAnnotations,
  convertSwaggerAnnotations,
  convertDrupalPlugin,
  convertOtherAnnotations,
  replaceDeprecatedAttribute,
  nameConstraintOptions,
  inlineDeprecated,
];

export { offers } from '../../rules/migrate/annotations/offers.ts';
