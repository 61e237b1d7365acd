/** Converts between phplx's byte offsets and the protocol's lines and UTF-16 columns. */

import type * as lsp from 'vscode-languageserver';
import { linesOf, runsBetween } from '#editing';
import type { Range } from '#syntax';
import { SourceText, toText } from '#syntax';

export function rangeOf(source: SourceText, { start, end }: Range): lsp.Range {
  const positionOf = (offset: number) => ({
    line: source.lineOf(offset) - 1,
    character: toText(source.text.slice(source.lineStart(offset), offset)).length,
  });
  return { start: positionOf(start), end: positionOf(end) };
}

/** An edit for each run of changed lines, so that the cursor and the marks of the rest stay. */
export function editsBetween(before: string, after: string): lsp.TextEdit[] {
  // An editor does not count a byte-order mark as text.
  const [oldLines, newLines] = [before, after].map((text) =>
    linesOf(text.replace(/^\xef\xbb\xbf/, '')),
  ) as [string[], string[]];
  const source = new SourceText('', oldLines.join(''));
  const edits: (Range & { text: string })[] = [];
  let offset = 0;
  for (const { added, removed, value } of runsBetween(oldLines, newLines)) {
    const text = value.join('');
    const end = added ? offset : offset + text.length;
    if (added || removed) {
      const open = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({
        start: open?.start ?? offset,
        end,
        text: (open?.text ?? '') + (added ? text : ''),
      });
    }
    offset = end;
  }
  return edits.map((edit) => ({ range: rangeOf(source, edit), newText: toText(edit.text) }));
}
