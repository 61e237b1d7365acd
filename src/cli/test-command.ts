import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { packsOf } from '#engine';
import { causeOf, findRoot, type Project, UsageError } from '#project';
import { colorsFor, escapeControls, escapeControlsInLines, plural } from '#report';
import { type FixtureCase, findPhp, fixtureCases, NO_PHP, type Php } from '#testing';
import type { BuiltIn } from './built-in.ts';
import { EXIT } from './exit-code.ts';
import { openProject } from './options.ts';

interface TestFlags {
  config?: string;
  php: boolean;
}

export function addTestCommand(program: Command, builtIn: BuiltIn): void {
  program
    .command('test')
    .description("run the fixtures of the project's custom rules")
    .argument('[words...]', 'run only the fixtures whose pack/rule/name holds one of these')
    .option('--config <file>', 'read this file, not phplx.json')
    .option('--no-php', 'do not load the results in PHP')
    .action(async (words: string[], flags: TestFlags) => {
      const project = openProject(findRoot(process.cwd()), flags);
      const { packs } = await packsOf(project, builtIn.packs);
      const folder = fixtureFolderOf(project);
      const php = flags.php ? await findPhp() : null;
      const cases = chosen(fixtureCases(folder, { packs, php }), words, project);
      const { failed, unloaded } = await runAll(cases);
      const note = flags.php ? noteOn(php, unloaded) : 'The results were not loaded in PHP.';
      process.stderr.write(
        `${cases.length - failed} passed, ${failed} failed.\n${escapeControls(note)}\n`,
      );
      process.exitCode = failed > 0 ? EXIT.workLeft : EXIT.done;
    });
}

function fixtureFolderOf({ root, config }: Project): string {
  const folder = join(root, config.fixtures);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  throw new UsageError(`there is no folder ${config.fixtures}. To start a rule: phplx new <name>`);
}

function chosen(all: FixtureCase[], words: string[], { config }: Project): FixtureCase[] {
  if (all.length === 0) {
    throw new UsageError(
      `there are no fixtures. They go in ${config.fixtures}/<pack>/<rule>/<name>.php.inc.`,
    );
  }
  const unmatched = words.find((word) => !all.some(({ name }) => name.includes(word)));
  if (unmatched !== undefined)
    throw new UsageError(`no fixture's pack/rule/name holds "${unmatched}".`);
  return all.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
}

async function runAll(cases: FixtureCase[]) {
  const { stdout } = process;
  const { green, red } = colorsFor(stdout);
  const counts = { failed: 0, unloaded: 0 };
  for (const { name, run } of cases) {
    try {
      if (!(await run()).isLoaded) counts.unloaded++;
      stdout.write(`${green('ok')}    ${escapeControls(name)}\n`);
    } catch (error) {
      counts.failed++;
      const details = escapeControlsInLines(causeOf(error).trimEnd()).replace(/^/gm, '      ');
      stdout.write(`${red('FAIL')}  ${escapeControls(name)}\n${details}\n`);
    }
  }
  return counts;
}

function noteOn(php: Php | null, unloaded: number): string {
  if (!php) return NO_PHP;
  const exception = `, except for ${plural(unloaded, 'fixture')} that may need a newer one`;
  return `Results are loaded in ${php.name}${unloaded > 0 ? exception : ''}.`;
}
