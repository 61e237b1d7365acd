import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { CONFIG_FILE, DiskStore, findRoot, Project, UsageError } from '#project';
import { escapeControls, formatSchema, loadCatalog, notesOn, SCHEMA_FILE } from '#report';
import { formatPhpVersion } from '#syntax';
import type { BuiltIn } from './built-in.ts';
import { type ProjectFlags, withPhpVersionFlag } from './options.ts';
import { suggestConfig } from './suggested-config.ts';
import { writeOwnFile } from './write-file.ts';

const INSTALLED_SCHEMA = `node_modules/phplx/data/${SCHEMA_FILE}`;

interface InitFlags extends Pick<ProjectFlags, 'phpVersion'> {
  force?: boolean;
  schemaOnly?: boolean;
}

/** The project as if it had no configuration, since the one to replace may be broken. */
class UnconfiguredStore extends DiskStore {
  override read(path: string): string | undefined {
    return path === CONFIG_FILE ? undefined : super.read(path);
  }
}

export function addInitCommand(program: Command, builtIn: BuiltIn): void {
  const command = program
    .command('init')
    .description('write a phplx.json that suits the project, with a schema for editors')
    .option('--force', 'replace the phplx.json that is there')
    .option('--schema-only', `only write ${SCHEMA_FILE} anew, as after an upgrade`);
  withPhpVersionFlag(command).action(async (flags: InitFlags) => {
    const root = findRoot(process.cwd());
    const lines = flags.schemaOnly
      ? [await writeSchema(builtIn, root)]
      : await initialize(builtIn, root, flags);
    process.stderr.write(`${lines.map(escapeControls).join('\n')}\n`);
  });
}

async function initialize(
  builtIn: BuiltIn,
  root: string,
  { force, phpVersion }: InitFlags,
): Promise<string[]> {
  if (!force && existsSync(join(root, CONFIG_FILE))) {
    throw new UsageError(`${join(root, CONFIG_FILE)} exists already. To replace it, add --force.`);
  }
  const project = new Project(root, new UnconfiguredStore(root), { phpVersion });
  const isInstalled = existsSync(join(root, INSTALLED_SCHEMA));
  const suggested = suggestConfig(project, builtIn);
  const config = {
    $schema: `./${isInstalled ? INSTALLED_SCHEMA : SCHEMA_FILE}`,
    // Otherwise composer.json stays the one place that says it.
    phpVersion: phpVersion && formatPhpVersion(phpVersion),
    ...suggested,
  };
  const schemaLines = isInstalled ? [] : [await writeSchema(builtIn, root)];
  writeOwnFile(root, CONFIG_FILE, `${JSON.stringify(config, null, 2)}\n`);
  const packs = Object.keys(suggested.rules).filter((name) => suggested.rules[name]);
  return [
    `Wrote ${CONFIG_FILE}: PHP ${formatPhpVersion(project.phpVersion)}, with the packs ${packs.join(', ')}.`,
    ...schemaLines,
    ...(suggested.exclude.length > 0
      ? [`Excluded, as generated, foreign or test data: ${suggested.exclude.join(', ')}`]
      : []),
    ...notesOn(project, builtIn.packs),
    'To see what phplx would change: phplx fix --dry-run',
  ];
}

async function writeSchema(builtIn: BuiltIn, root: string): Promise<string> {
  writeOwnFile(root, SCHEMA_FILE, formatSchema(await loadCatalog(builtIn.packs)));
  return `Wrote ${SCHEMA_FILE}, from which editors complete and check ${CONFIG_FILE}.`;
}
