/** `phplx rewrite PATTERN [REPLACEMENT] [paths]` */

import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Rule } from '#analysis';
import type { Transform } from '#editing';
import type { Pack } from '#pack';
import { UsageError } from '#project';
import { parseWhere, Rewrite } from '#rewrite';
import { toText } from '#syntax';
import type { BuiltIn } from './built-in.ts';
import { run } from './run-command.ts';
import type { RunFlags } from './run-flags.ts';
import { withFixFlags, withRunFlags } from './run-flags.ts';

const PACK = 'rewrite';

interface RewriteFlags extends RunFlags {
  where?: string[];
}

export function addRewriteCommand(program: Command, builtIn: BuiltIn): void {
  const command = program
    .command('rewrite')
    .description('replace the code that matches a pattern; with no replacement, search for it')
    .argument('<pattern>', "PHP in which each variable stands for any expression: 'is_null($a)'")
    .argument('[replacement]', "PHP with the same variables: '$a === null'")
    .argument('[paths...]', 'files or folders (default: the whole project)')
    .option(
      '--where <type>',
      "limit a variable to a type: '$user: App\\User'",
      (value, earlier: string[] = []) => [...earlier, value],
    );
  withRunFlags(withFixFlags(command)).action(
    (pattern: string, second: string | undefined, rest: string[], flags: RewriteFlags) => {
      // A search takes paths too, and no sensible replacement is also the name of a file.
      const isPath = second !== undefined && existsSync(second);
      return rewrite(
        builtIn,
        pattern,
        isPath ? undefined : second,
        isPath ? [second, ...rest] : rest,
        flags,
      );
    },
  );
}

function rewrite(
  builtIn: BuiltIn,
  pattern: string,
  replacement: string | undefined,
  paths: string[],
  flags: RewriteFlags,
): Promise<void> {
  if (flags.only || flags.skip)
    throw new UsageError(
      '"phplx rewrite" runs its pattern alone, so it takes neither --only nor --skip.',
    );
  const oneLine = (text: string) => text.trim().replace(/\s+/g, ' ');
  const message =
    replacement === undefined
      ? `Matches ${oneLine(pattern)}`
      : `${oneLine(pattern)} becomes ${oneLine(replacement) || 'nothing'}`;
  const definition = {
    id: `${PACK}/pattern`,
    message,
    pattern,
    replacement,
    where: parseWhere(flags.where ?? []),
  };
  const parsed = new Rewrite(definition);
  const isOnePass = parsed.matchesOwnResult;
  const rules = [parsed.asRule(isOnePass) as Rule | Transform];
  const pack: Pack = {
    name: PACK,
    summary: message,
    onByDefault: true,
    load: async () => ({ rules }),
  };
  // A worker thread would not have this pack, and the cache is not worth filling for one pattern.
  const tools = { ...builtIn, packs: [...builtIn.packs, pack], workerScript: undefined };
  return run(
    tools,
    replacement === undefined ? 'check' : 'rewrite',
    paths,
    { ...flags, only: [PACK], cache: false },
    {
      isOnePass,
      notesOn: ({ workspace }) =>
        parsed.pattern.classNames
          .filter((name) => !workspace.symbols.isClassDeclared(name))
          .map(
            (name) =>
              `No class ${toText(name)} is known. A pattern names a class in full, as App\\Models\\User.`,
          ),
    },
  );
}
