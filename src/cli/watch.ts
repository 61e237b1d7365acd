/** `phplx check --watch`: prints the result anew after each change, until it is interrupted. */

import { check, DiskWatcher, joinResults, LiveProject } from '#engine';
import { findRoot, UsageError } from '#project';
import { escapeControls, notesOnAll } from '#report';
import type { BuiltIn } from './built-in.ts';
import { fixCommand } from './fix-command-line.ts';
import { projectOptionsOf, resolvePaths } from './options.ts';
import { printResult } from './output.ts';
import type { RunFlags } from './run-flags.ts';

const CLEAR_SCREEN = '\x1b[2J\x1b[3J\x1b[H';

export function watch(builtIn: BuiltIn, paths: string[], flags: RunFlags): void {
  const root = findRoot(process.cwd(), paths);
  const live = new LiveProject(root, projectOptionsOf(flags), {
    ...flags,
    ...builtIn,
    paths: resolvePaths(root, paths),
  });
  const say = (line: string) => process.stderr.write(`${escapeControls(line)}\n`);
  const report = async () => {
    if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
    try {
      watcher.follow(live.project);
      const sessions = await live.sessionsFor();
      const result = sessions.map((session) => check(session)).reduce(joinResults);
      result.notes.unshift(...notesOnAll(sessions, builtIn.packs));
      const command = fixCommand(process.argv.slice(2).filter((word) => word !== '--watch'));
      await printResult(result, {
        sessions,
        mode: 'check',
        format: flags.format,
        fixCommand: command,
        showsStacks: flags.debug ?? false,
      });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      say(`error: ${error.message}`);
    }
    say('Watching for changes. Press Ctrl-C to stop.');
  };
  let running = Promise.resolve();
  const watcher = new DiskWatcher(
    root,
    (changed) => {
      running = running.then(() => (live.noteChangesOnDisk(changed) ? report() : undefined));
    },
    say,
  );
  running = report();
}
