/** Adds a project to its repository's pre-commit hook, and takes it out again. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, errorCode, leavesRoot, projectPath, UsageError } from '#project';
import { toBytes } from '#syntax';
import { HookFile } from './hook-file.ts';
import { callFor } from './hook-script.ts';
import { Repository } from './repository.ts';

interface HookChange {
  file: string;
  isChanged: boolean;
}

/** `launcher` is the running phplx, which the hook falls back on. */
export function installHook(root: string, launcher: string): HookChange {
  return withHook(root, (hook, call, repository) => {
    const { calls } = hook;
    const isChanged = hook.setCalls(calls.includes(call) ? calls : [...calls, call]);
    try {
      repository.run(['config', '--local', 'phplx.launcher', realpathSync.native(launcher)]);
      repository.run(['config', '--local', 'phplx.nodeFolder', dirname(process.execPath)]);
    } catch (error) {
      // A hook that cannot find phplx would stop every commit.
      hook.setCalls(calls);
      throw error;
    }
    return isChanged;
  });
}

export function uninstallHook(root: string): HookChange {
  return withHook(root, (hook, call, repository) => {
    if (!hook.calls.includes(call)) return false;
    const others = hook.calls.filter((other) => other !== call);
    hook.setCalls(others);
    if (others.length === 0) repository.tryRun(['config', '--local', '--remove-section', 'phplx']);
    return true;
  });
}

function withHook(
  root: string,
  change: (hook: HookFile, call: string, repository: Repository) => boolean,
): HookChange {
  const repository = new Repository(root);
  const folder = repository.revParsePath('--git-path', 'hooks');
  // Husky writes its own folder anew on every "npm install", and runs the scripts above it.
  const isHusky = basename(folder) === '_' && existsSync(join(folder, 'h'));
  const hook = new HookFile(join(isHusky ? dirname(folder) : folder, 'pre-commit'), isHusky);
  try {
    const call = toBytes(callFor(repository.gitPathOf('') || '.', guardFor(repository, folder)));
    return { file: hook.path, isChanged: change(hook, call, repository) };
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new UsageError(`${hook.path} cannot be changed: ${causeOf(error)}.`);
  }
}

/** A hooks folder outside the repository may serve others too, which have not asked for phplx. */
function guardFor(repository: Repository, hooksFolder: string): string | undefined {
  const gitFolder = repository.revParsePath('--git-common-dir');
  const isOutside = (folder: string) => leavesRoot(projectPath(folder, hooksFolder));
  return isOutside(gitFolder) && isOutside(repository.top) ? gitFolder : undefined;
}
