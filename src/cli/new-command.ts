import { lstatSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Command } from 'commander';
import { applyEdits, modify } from 'jsonc-parser';
import { packOf } from '#analysis';
import { DEFAULT_PACK, isRuleId } from '#engine';
import { decodeText } from '#formats';
import {
  CONFIG_FILE,
  findRoot,
  PLUGIN_FOLDER,
  type Project,
  removeQuietly,
  UsageError,
} from '#project';
import { escapeControls } from '#report';
import { SourceText } from '#syntax';
import type { BuiltIn } from './built-in.ts';
import { openProject } from './options.ts';
import { FIXTURES, ruleSource } from './scaffold.ts';
import { writeOwnFile } from './write-file.ts';

export function addNewCommand(program: Command, builtIn: BuiltIn): void {
  program
    .command('new')
    .description('start a custom rule: write it, its transform and two fixtures')
    .argument('<name>', `such as my-rule, in the pack "${DEFAULT_PACK}", or my-pack/my-rule`)
    .action((name: string) => {
      const lines = scaffold(openProject(findRoot(process.cwd()), {}), idOf(builtIn, name));
      process.stderr.write(`${lines.map(escapeControls).join('\n')}\n`);
    });
}

function idOf(builtIn: BuiltIn, name: string): string {
  const words = name.replace(/(?<=[a-z0-9])(?=[A-Z])|_/g, '-').toLowerCase();
  const id = words.includes('/') ? words : `${DEFAULT_PACK}/${words}`;
  if (!isRuleId(id))
    throw new UsageError(`"${name}" is no name for a rule. Give one like my-pack/my-rule.`);
  if (builtIn.packs.some((pack) => pack.name === packOf(id)))
    throw new UsageError(`phplx has a pack "${packOf(id)}" of its own. Choose another name.`);
  return id;
}

function scaffold(project: Project, id: string): string[] {
  const { root, config } = project;
  const rulePath = `${PLUGIN_FOLDER}/${id}.ts`;
  const files = new Map([[rulePath, ruleSource(id)]]);
  for (const [name, text] of Object.entries(FIXTURES))
    files.set(posix.join(config.fixtures, id, name), text);
  const taken = [...files.keys()].find((path) =>
    lstatSync(join(root, path), { throwIfNoEntry: false }),
  );
  if (taken) throw new UsageError(`${taken} exists already. Choose another name.`);
  try {
    for (const [path, text] of files) writeOwnFile(root, path, text);
    if (!config.plugins.some((plugin) => posix.normalize(plugin) === rulePath))
      writeOwnFile(root, CONFIG_FILE, configWith(project, `./${rulePath}`));
  } catch (error) {
    // A part of the rule would make a second try fail, as its name would be taken.
    for (const path of files.keys()) removeQuietly(join(root, path));
    throw error;
  }
  return [
    ...[...files.keys()].map((path) => `Wrote ${path}`),
    `${CONFIG_FILE} names the rule under "plugins", so ${id} is on.`,
    'To run its fixtures: phplx test',
  ];
}

/** The file's comments and layout stay. */
function configWith({ store }: Project, plugin: string): string {
  const text = decodeText(store.read(CONFIG_FILE) ?? '{}\n');
  const source = new SourceText(CONFIG_FILE, text);
  const indent = text.includes('\n ') || text.includes('\t') ? source.indentUnit : '  ';
  const formattingOptions = { insertSpaces: indent !== '\t', tabSize: indent.length };
  return applyEdits(text, modify(text, ['plugins', -1], plugin, { formattingOptions }));
}
