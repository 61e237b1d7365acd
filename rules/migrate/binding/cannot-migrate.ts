import type { Range } from '#syntax';

/**
 * Thrown from any depth of a migration that finds no right code to write. The transform turns it into
 * a refusal, so the message is a clause with no full stop.
 */
export class CannotMigrate extends Error {
  constructor(
    reason: string,
    /** The cause, in the finding's file. */
    readonly at?: Range,
  ) {
    super(reason);
  }
}
