import type { PackContents } from '../../src/api/index.ts';
import { PHP_ENDINGS } from './extensions.ts';
import { injectService } from './injection/inject-service.ts';
import { discouragedFunction } from './rules/discouraged-function.ts';
import { missingParentConstructor } from './rules/missing-parent-constructor.ts';
import { uncachedPluginManager } from './rules/uncached-plugin-manager.ts';
import { drupalTypes } from './types.ts';

export { foreignFoldersOf as foreignCode } from './foreign-code.ts';
export { settings } from './settings.ts';

export const extensions = PHP_ENDINGS;

export const typeProviders = [drupalTypes];

export const rules: PackContents['rules'] = [
  injectService,
  discouragedFunction,
  uncachedPluginManager,
  missingParentConstructor,
];
