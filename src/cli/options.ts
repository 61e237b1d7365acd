import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import type { ProjectOptions } from '#project';
import { DiskStore, type FileStore, Project, resolveArgument } from '#project';
import { formatPhpVersion, NEWEST_PHP, type PhpVersion, parsePhpVersion } from '#syntax';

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
  accept?: string[];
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
      .option('--accept <hazards>', 'treat fixes as safe in spite of these hazards', readList)
      .option('--report-unused-ignores', 'report each @phplx-ignore that silences nothing')
      .option('--no-cache', 'neither read nor write the cache'),
  );
}

export function openProject(
  root: string,
  flags: ProjectFlags,
  store: FileStore = new DiskStore(root),
): Project {
  return new Project(root, store, projectOptionsOf(flags));
}

export function projectOptionsOf({ config, phpVersion }: ProjectFlags): ProjectOptions {
  return { configFile: config === undefined ? undefined : resolve(config), phpVersion };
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
  const lastMinor = version && { 5: 6, 7: 4, 8: NEWEST_PHP % 100 }[Math.floor(version / 100)];
  if (version && lastMinor && version % 100 <= lastMinor) return version;
  throw new InvalidArgumentError(`Give one from 5.0 to ${formatPhpVersion(NEWEST_PHP)}.`);
}

export function readCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}
