import type { PackContents, Project } from '../../src/api/index.ts';
import { PHP_ENDINGS } from './extensions.ts';
import { foreignFoldersOf } from './foreign-code.ts';
import { injectService } from './injection/inject-service.ts';
import { discouragedFunction } from './rules/discouraged-function.ts';
import { missingParentConstructor } from './rules/missing-parent-constructor.ts';
import { uncachedPluginManager } from './rules/uncached-plugin-manager.ts';
import { statedTypesOf } from './settings.ts';
import { drupalTypes } from './types.ts';

export function foreignCode(project: Project): string[] {
  // This is asked once, before any file, so a wrong setting stops every run and not only some.
  statedTypesOf(project);
  return foreignFoldersOf(project);
}

export const extensions = PHP_ENDINGS;

export const typeProviders = [drupalTypes];

export const rules: PackContents['rules'] = [
  injectService,
  discouragedFunction,
  uncachedPluginManager,
  missingParentConstructor,
];
