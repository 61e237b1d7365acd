import type { Scope } from '#project';
import type { Selection } from './selection.ts';
import type { Workspace } from './workspace.ts';

/**
 * Which rules a run has applied to which files. A baseline entry is solved, and an ignore comment is
 * unused, only if its rule really ran on its file. `Session` implements this.
 */
export interface Coverage {
  readonly workspace: Workspace;
  readonly selection: Selection;
  readonly scope: Scope;
  /** The PHP files that the run checks. */
  readonly targets: readonly string[];
  /** Whether the last check ran this rule on this file, without an error. */
  hasChecked(ruleId: string, path: string): boolean;
}
