import type { PhpFile } from '#syntax';

const HEAD_BYTES = 1000;
/** A scaffold's "Auto-generated Migration: please modify" is meant to be edited, and matches none. */
const NOTICES = [
  /@generated\b/,
  /\bthis (?:file|class|code) (?:is|was|has been) (?:auto-?|automatically )?generated\b/i,
  /\bthis is an? (?:auto-?|automatically )?generated file\b/i,
  /\bgenerated\b.*\bdo not (?:edit|modify)\b/i,
  /\bdo not (?:edit|modify) this file\b/i,
];
const ANY_NOTICE = /generated|do not/i;

/** Whether a comment at its top says so. A generator would undo a fix, or a check would notice it. */
export function isGenerated(file: PhpFile): boolean {
  if (!ANY_NOTICE.test(file.text.slice(0, HEAD_BYTES))) return false;
  const end = Math.min(HEAD_BYTES, file.declarations[0]?.name?.start ?? HEAD_BYTES);
  return file
    .commentsIn({ start: 0, end })
    .some((comment) => NOTICES.some((notice) => notice.test(file.textOf(comment))));
}
