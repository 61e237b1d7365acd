import type { PackContents } from '#api';
import { discouragedFunction } from '../../rules/drupal/discouraged-function.ts';
import { PHP_ENDINGS } from '../../rules/drupal/extensions.ts';
import { missingParentConstructor } from '../../rules/drupal/missing-parent-constructor.ts';
import { drupalTypes } from '../../rules/drupal/types.ts';
import { uncachedPluginManager } from '../../rules/drupal/uncached-plugin-manager.ts';
import { injectService } from './inject-service.ts';

export { foreignFoldersOf as foreignCode } from '../../rules/drupal/foreign-code.ts';
export { settings } from '../../rules/drupal/settings.ts';

export const extensions = PHP_ENDINGS;

export const typeProviders = [drupalTypes];

export const rules: PackContents['rules'] = [
  injectService,
  discouragedFunction,
  uncachedPluginManager,
  missingParentConstructor,
];
