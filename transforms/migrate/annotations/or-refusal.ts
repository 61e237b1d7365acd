import type { Fix, Refusal } from '#editing';
import { refuse, waitFor } from '#editing';
import type { Upgrade } from '#project';
import type { PhpFile } from '#syntax';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';

/** Thrown where the attribute needs a newer PHP or library than the project allows. */
export class NeedsUpgrade extends Error {
  constructor(readonly upgrade: Upgrade) {
    super(upgrade.reason);
  }
}

/** Runs a migration, and turns a `CannotMigrate` or `NeedsUpgrade` from any depth of it into a refusal. */
export function orRefusal(file: PhpFile, migrate: () => Fix | Refusal): Fix | Refusal {
  try {
    return migrate();
  } catch (error) {
    if (error instanceof NeedsUpgrade) return waitFor(error.upgrade);
    if (!(error instanceof CannotMigrate)) throw error;
    return refuse(error.message, error.at && { file, node: error.at });
  }
}
