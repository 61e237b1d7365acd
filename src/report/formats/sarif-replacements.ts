import { isUtf8 } from 'node:buffer';
import { diffLines } from 'diff';
import type { FileDiff } from '#editing';
import { type Range, SourceText, toText } from '#syntax';

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

interface Replacement extends Range {
  bytes: string;
}

/** Whole lines, by their place in the old text. A file that is not UTF-8 is addressed in bytes. */
export function replacementsOf({ path, before, after }: FileDiff): object[] {
  if (![before, after].every((bytes) => isUtf8(Buffer.from(bytes, 'latin1')))) {
    return changedLines(before, after).map(({ start, end, bytes }) => ({
      deletedRegion: { byteOffset: start, byteLength: end - start },
      insertedContent: { binary: Buffer.from(bytes, 'latin1').toString('base64') },
    }));
  }
  const source = new SourceText(path, before.replace(BYTE_ORDER_MARK, ''));
  return changedLines(source.text, after.replace(BYTE_ORDER_MARK, '')).map((replacement) => {
    const { line: startLine, column: startColumn } = source.positionOf(replacement.start);
    const { line: endLine, column: endColumn } = source.positionOf(replacement.end);
    return {
      deletedRegion: { startLine, startColumn, endLine, endColumn },
      insertedContent: { text: toText(replacement.bytes) },
    };
  });
}

function changedLines(before: string, after: string): Replacement[] {
  const replacements: Replacement[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    const start = offset;
    if (!added) offset += value.length;
    if (!added && !removed) continue;
    const last = replacements.at(-1);
    const bytes = added ? value : '';
    if (last?.end === start) Object.assign(last, { end: offset, bytes: last.bytes + bytes });
    else replacements.push({ start, end: offset, bytes });
  }
  return replacements;
}
