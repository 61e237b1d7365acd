import type { Fix, Refusal } from '#editing';
import type { Range } from '#syntax';

/** Plain data, with offsets into the file's text at the time. */
export interface Finding extends Range {
  rule: string;
  path: string;
  message: string;
  /** What its transform made of it. */
  outcome: Fix | Refusal | null;
  /** The upgrade that cannot be made while it stands. */
  blocks?: string;
  isMultiline?: true;
}

/** A file that could not be read, parsed or written, or on which phplx itself failed. */
export interface Skipped {
  path: string;
  reason: string;
  /** Set if that is the reason. */
  lineOfSyntaxError?: number | undefined;
  /** The path as a person's terminal shows it, if that differs. */
  shownPath?: string;
  /** Its fix was made, but could not be written. */
  isUnwritten?: true;
  /** Set for a fault of phplx or of a rule. */
  stack?: string;
}

export interface CheckResult {
  findings: Finding[];
  skipped: Skipped[];
  notes?: string[];
  /** The chosen rules that are off by default for this file, and so did not look at it. */
  inactiveRules?: string[];
}

export function internalError(path: string, rule: string, error: unknown): Skipped {
  return failure(path, `a fault of phplx in ${rule}`, error);
}

export function failure(path: string, what: string, error: unknown): Skipped {
  const { message, stack = '' } = error instanceof Error ? error : new Error(String(error));
  return { path, reason: `${what}: ${message}`, stack };
}

export function fixOf({ outcome }: Finding): Fix | undefined {
  return outcome && outcome.kind !== 'refusal' ? outcome : undefined;
}

/** The upgrade that a finding's fix waits for, if any. */
export function awaitedBy({ outcome }: Finding): string | undefined {
  return outcome?.kind === 'refusal' ? outcome.awaits : undefined;
}

/** Names a problem wherever in its file it moves, so line numbers in the message are left out. */
export function problemKey(rule: string, message: string): string {
  return `${rule}\0${message.replace(/(?<=\.\w+:|\bline )\d+/g, '')}`;
}
