/** `dead-code`: `check` for that pack alone, and `--why`. */
import { type Command, Option } from 'commander';
import { check, openSession, type Session } from '#engine';
import { UsageError } from '#project';
import { escapeControlsInLines, FORMATS, type Format, notesOn, withProgress } from '#report';
import type { DeadCodeOptions } from '../../rules/dead-code/liveness/options.ts';
import type { BuiltIn } from './built-in.ts';
import { exitCodeOf } from './exit-code.ts';
import { fixCommand } from './fix-command-line.ts';
import { openDisk } from './input.ts';
import { type ProjectFlags, withProjectFlags } from './options.ts';
import { printResult } from './output.ts';

interface DeadCodeFlags extends ProjectFlags {
  why?: string;
  format: Format;
  cache: boolean;
  baseline: boolean;
}

const PACK = 'dead-code';

export function addDeadCodeCommand(program: Command, builtIn: BuiltIn): void {
  const command = program
    .command(PACK)
    .description('report members that nothing uses; "fix --only dead-code" removes them')
    .argument('[paths...]', 'where to report (the whole project is always read)')
    .addOption(
      new Option('--why <member>', "show what keeps 'A::m', 'A::C' or 'A::$p' alive").conflicts(
        'format',
      ),
    )
    .addOption(
      new Option('--format <format>', 'how to print the result').choices(FORMATS).default('text'),
    )
    .option('--no-baseline', 'treat the findings in the baseline like any other')
    .option('--no-cache', 'neither read nor write the cache');
  withProjectFlags(command).action((paths: string[], flags: DeadCodeFlags) =>
    run(builtIn, paths, flags),
  );
}

async function run(builtIn: BuiltIn, paths: string[], flags: DeadCodeFlags): Promise<void> {
  const input = openDisk(paths, flags, false);
  const { session, answer } = await withProgress(true, async (progress) => {
    const options = { ...flags, ...builtIn, only: [PACK], paths: input.paths, progress };
    const session = await openSession(input.project, options);
    return {
      session,
      answer: flags.why === undefined ? check(session) : await why(session, flags.why),
    };
  });
  if (typeof answer === 'string') {
    process.stdout.write(escapeControlsInLines(answer));
    return;
  }
  answer.notes.unshift(...notesOn(input.project));
  const config = flags.config === undefined ? [] : ['--config', flags.config];
  await printResult(answer, {
    session,
    mode: 'check',
    format: flags.format,
    fixCommand: fixCommand(['fix', '--only', PACK, ...config, ...paths]),
    showsStacks: flags.debug ?? false,
  });
  process.exitCode ||= exitCodeOf(answer, false);
}

async function why({ workspace, selection }: Session, wanted: string): Promise<string> {
  const [active] = selection.rules;
  if (!active) throw new UsageError('The configuration switches the dead-code pack off.');
  const { livenessOf } = await import('../../rules/dead-code/liveness/project-liveness.ts');
  const { explainLiveness } = await import('#graph');
  const liveness = livenessOf(workspace.analysis, active.options as DeadCodeOptions);
  return explainLiveness(workspace.symbols, liveness, wanted);
}
