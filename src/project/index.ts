/**
 * The project on disk: its configuration, Composer's files, which files it has, and the text of
 * each one during a run.
 */

export { CACHE_FOLDER, CacheFile } from './cache-file.ts';
export type { CacheResult } from './composer/autoloader.ts';
export { Autoloader } from './composer/autoloader.ts';
export { ComposerPackage } from './composer/composer-package.ts';
export type { Version } from './composer/constraints.ts';
export {
  compareVersions,
  lowestAllowed,
  parseVersion,
  spansMajorVersions,
} from './composer/constraints.ts';
export { isAutoloadedFrom } from './composer/environment.ts';
export type { RuleSettings } from './config.ts';
export { BASELINE_FILE, CONFIG_FILE, configSchema, PLUGIN_FOLDER, setting } from './config.ts';
export { readConfig } from './config-files.ts';
export type { SavedSearches } from './content-searches.ts';
export { ANY_FILE, Dependencies, fileKey, isPatternKey, patternOfKey } from './dependencies.ts';
export { walkFolder } from './discovery.ts';
export type { FileStore } from './file-store.ts';
export { ABSENT, DiskStore } from './file-store.ts';
export { parseBlobs, SUBMODULE_MODE } from './git-objects.ts';
export { isRecord, parseJson, requireUnicode } from './json.ts';
export { OverlayStore } from './overlay-store.ts';
export {
  findUpward,
  folderOf,
  foldersAbove,
  foldersAround,
  isNormalized,
  isWithin,
  leavesRoot,
  pathMatcher,
  projectPath,
} from './paths.ts';
export { phpStanParameter, phpStanPath, phpStanString } from './phpstan-config.ts';
export { privateFolder } from './private-folder.ts';
export type { ProjectOptions } from './project.ts';
export { Project } from './project.ts';
export { existingPartOf, realPathOf } from './real-path.ts';
export type { Observation } from './recording-store.ts';
export { digestOfFile, isFailedRead } from './recording-store.ts';
export { removeQuietly } from './remove-quietly.ts';
export type { LibraryVersion, Requirement, Upgrade } from './requirements.ts';
export { formatVersion, unmetRequirement } from './requirements.ts';
export { findRoot } from './root.ts';
export type { Scope } from './scope.ts';
export { resolveArgument, scopeOf } from './scope.ts';
export { signatureOf } from './signing.ts';
export { FEW_FILES, Sources, Unreadable } from './sources.ts';
export { openSubproject, subprojectsToRun } from './subprojects.ts';
export { causeOf, errorCode, isMissing } from './system-error.ts';
export { ownFilesMatching, phpFilesBelow, textMatches } from './text-search.ts';
export { growYoungHeapAtOnce, limitHeapGrowth, tuneForManyFiles } from './tune-v8.ts';
export { didYouMean, nearest, UsageError } from './usage-error.ts';
export { validate } from './validate.ts';
export { BUILD, packageFile, VERSION } from './version.ts';
