import type { Pack } from '#pack';

/** What `bin/` hands to the commands, since nothing in `src/` imports a pack. */
export interface BuiltIn {
  packs: readonly Pack[];
  /** Globs for PHP that frameworks put into a project, which `phplx init` proposes to exclude. */
  frameworkPaths: readonly string[];
  /** The script of a worker thread, which must have the same packs. */
  workerScript: string | undefined;
}
