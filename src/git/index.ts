/** Checks and fixes the next commit in git's index, and installs the pre-commit hook. */

export { installHook, uninstallHook } from './hook.ts';
export { openStaged } from './staged.ts';
