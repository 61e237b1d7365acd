/** The flags that `check`, `fix`, `migrate` and `rewrite` share. */

import type { Command } from 'commander';
import { InvalidArgumentError, Option } from 'commander';
import { didYouMean } from '#project';
import type { Format } from '#report';
import { FORMATS } from '#report';
import type { RuleFlags } from './options.ts';
import { readCount, withRuleFlags } from './options.ts';

export interface RunFlags extends RuleFlags {
  format: Format;
  baseline: boolean;
  staged?: boolean;
  stdinFilename?: string;
  dryRun?: boolean;
  unsafe?: boolean;
  reformat?: boolean;
  interactive?: boolean;
  list?: boolean;
  watch?: boolean;
  verify?: string;
  verifyRuns: number;
}

/** Enough to find three bad fixes among a thousand. */
const DEFAULT_VERIFY_RUNS = 40;

export function withFixFlags(command: Command): Command {
  return command
    .option('--dry-run', 'write nothing; print a patch that "git apply" takes')
    .option('--unsafe', 'apply unsafe fixes too')
    .option('--reformat', 'reprint each changed file with prettier-php')
    .addOption(new Option('-i, --interactive', 'show each fix and ask').conflicts('stdinFilename'))
    .addOption(
      new Option(
        '--verify <command>',
        'keep only the fixes with which this shell command still passes',
      )
        .argParser(readCommand)
        .conflicts(['dryRun', 'interactive', 'staged', 'stdinFilename', 'list']),
    )
    .option(
      '--verify-runs <count>',
      'the most runs of that command with fixes',
      readCount,
      DEFAULT_VERIFY_RUNS,
    );
}

export function withRunFlags(command: Command): Command {
  return withRuleFlags(command)
    .option('--no-baseline', 'treat the findings in the baseline like any other')
    .addOption(
      new Option('--staged', "judge and fix the next commit, from git's index").conflicts(
        'stdinFilename',
      ),
    )
    .option('--stdin-filename <file>', 'read this file from standard input; fix prints the result')
    .addOption(
      new Option('--format <format>', 'how to print the result')
        .choices(FORMATS)
        .argParser(readFormat)
        .default('text'),
    );
}

function readFormat(text: string): Format {
  const format = FORMATS.find((each) => each === text);
  if (!format) throw new InvalidArgumentError(didYouMean(text, FORMATS));
  return format;
}

/** An empty command would pass with any fix. */
function readCommand(text: string): string {
  if (text.trim() === '')
    throw new InvalidArgumentError('Give a command, such as "vendor/bin/phpunit".');
  return text;
}
