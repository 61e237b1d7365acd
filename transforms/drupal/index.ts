import type { PackContents } from '#pack';
import { discouragedFunction } from '../../rules/drupal/discouraged-function.ts';
import { missingParentConstructor } from '../../rules/drupal/missing-parent-constructor.ts';
import { PHP_FILE_EXTENSIONS } from '../../rules/drupal/site/extensions.ts';
import { drupalTypes } from '../../rules/drupal/types/provider.ts';
import { uncachedPluginManager } from '../../rules/drupal/uncached-plugin-manager.ts';
import { injectService } from './inject-service.ts';

export { foreignFoldersOf as foreignCode } from '../../rules/drupal/site/foreign-code.ts';
export { settings } from '../../rules/drupal/site/settings.ts';

export const extensions = PHP_FILE_EXTENSIONS;

export const typeProviders = [drupalTypes];

export const rules: PackContents['rules'] = [
  injectService,
  discouragedFunction,
  uncachedPluginManager,
  missingParentConstructor,
];
