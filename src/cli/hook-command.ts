/** `hook install` and `hook uninstall`. */
import type { Command } from 'commander';
import { findRoot, leavesRoot, projectPath } from '#project';
import { escapeControls } from '#report';

export function addHookCommand(program: Command): void {
  const hook = program.command('hook').description('install or uninstall the git pre-commit hook');
  hook
    .command('install')
    .description('run "phplx fix --staged" before each commit')
    .action(install);
  hook.command('uninstall').description('take phplx out of the hook').action(uninstall);
}

async function install(): Promise<void> {
  const { installHook } = await import('#git');
  const { file, isChanged } = installHook(findRoot(process.cwd()), process.argv[1] as string);
  say(
    isChanged
      ? `Installed the hook in ${shown(file)}. Each commit now runs "phplx fix --staged".`
      : `The hook is already installed in ${shown(file)}.`,
  );
}

async function uninstall(): Promise<void> {
  const { uninstallHook } = await import('#git');
  const { file, isChanged } = uninstallHook(findRoot(process.cwd()));
  say(
    isChanged
      ? `Removed the hook from ${shown(file)}.`
      : `The hook is not installed for this project in ${shown(file)}.`,
  );
}

function shown(file: string): string {
  const path = projectPath(process.cwd(), file);
  return leavesRoot(path) ? file : path;
}

function say(sentence: string): void {
  process.stdout.write(`${escapeControls(sentence)}\n`);
}
