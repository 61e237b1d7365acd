import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { DiskStore, type FileStore, Project, resolveArgument } from '#project';
import {
  formatPhpVersion,
  NEWEST_PHP,
  OLDEST_PHP,
  type PhpVersion,
  parsePhpVersion,
} from '#syntax';

/** The flags of every command that reads a project. */
export interface ProjectFlags {
  phpVersion?: PhpVersion;
  config?: string;
  debug?: boolean;
}

export interface RuleFlags extends ProjectFlags {
  only?: string[];
  skip?: string[];
  cache: boolean;
  reportUnusedIgnores?: boolean;
}

export function withPhpVersionFlag(command: Command): Command {
  const description = "the lowest PHP to support (default: composer.json's)";
  return command.option('--php-version <version>', description, readPhpVersion);
}

export function withProjectFlags(command: Command): Command {
  return withPhpVersionFlag(command).option('--config <file>', 'read this file, not phplx.json');
}

export function withRuleFlags(command: Command): Command {
  return withProjectFlags(
    command
      .option('--only <rules>', 'run only these rules or packs, even those that are off', readList)
      .option('--skip <rules>', 'leave out these rules or packs', readList)
      .option('--report-unused-ignores', 'report each @phplx-ignore that silences nothing')
      .option('--no-cache', 'neither read nor write the cache'),
  );
}

export function openProject(
  root: string,
  flags: ProjectFlags,
  store: FileStore = new DiskStore(root),
): Project {
  const configFile = flags.config === undefined ? undefined : resolve(flags.config);
  return new Project(root, store, { configFile, phpVersion: flags.phpVersion });
}

/** With no arguments there are no paths, so that the configuration's hold. */
export function resolvePaths(root: string, paths: readonly string[]): string[] | undefined {
  if (paths.length === 0) return undefined;
  return paths.map((path) => resolveArgument(root, process.cwd(), path));
}

function readList(text: string, earlier: string[] = []): string[] {
  const names = text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError('Name at least one rule or pack.');
  return [...earlier, ...names];
}

function readPhpVersion(text: string): PhpVersion {
  const version = parsePhpVersion(text);
  if (
    version &&
    version >= 700 &&
    version <= NEWEST_PHP &&
    version % 100 <= (version < 800 ? 4 : 99)
  ) {
    return Math.max(version, OLDEST_PHP);
  }
  throw new InvalidArgumentError(
    `Give one from ${formatPhpVersion(OLDEST_PHP)} to ${formatPhpVersion(NEWEST_PHP)}.`,
  );
}
