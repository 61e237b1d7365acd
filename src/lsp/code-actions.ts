/** The quick fixes of a finding. */

import { type CodeAction, CodeActionKind } from 'vscode-languageserver';
import { FileDiff } from '#editing';
import type { Finding } from '#engine';
import { previewFix } from '#engine';
import type { Range } from '#syntax';
import { PhpFile, toBytes, toText } from '#syntax';
import type { CheckedFile } from './diagnostics.ts';
import { editsBetween } from './text.ts';

export async function quickFixesFor(
  { session, path, source }: CheckedFile,
  { reported, diagnostic }: CheckedFile['problems'][number],
  uriOf: (path: string) => string,
): Promise<CodeAction[]> {
  const { rule, fix, hazards, caution, finding } = reported;
  const actionOf = (title: string, diffs: FileDiff[], isPreferred = false): CodeAction[] => {
    // The editor would take the bytes of another encoding for other characters than phplx does.
    if (diffs.length === 0 || diffs.some(({ before }) => toBytes(toText(before)) !== before))
      return [];
    const changes = Object.fromEntries(
      diffs.map((diff) => [uriOf(diff.path), editsBetween(diff.before, diff.after)]),
    );
    return [
      {
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        isPreferred,
        edit: { changes },
      },
    ];
  };
  const title =
    fix === 'safe' ? `Fix ${rule}` : `Fix ${rule} (unsafe, ${hazards[0]?.id}: ${caution})`;
  const file = session.workspace.sources.isPhp(path)
    ? session.workspace.sources.open(path)
    : undefined;
  const ignored = file instanceof PhpFile ? withIgnore(file, finding) : undefined;
  return [
    ...actionOf(title, fix ? await previewFix(session, finding) : [], fix === 'safe'),
    ...actionOf(
      `Ignore ${rule} on this line`,
      ignored ? [new FileDiff(path, source.text, ignored)] : [],
    ),
  ];
}

/** The text with a comment above the finding's line. Nothing where that line starts inside a string or HTML. */
function withIgnore(file: PhpFile, { rule, start }: Finding): string | undefined {
  const offset = file.lineStart(start);
  const isAround = (range: Range) => range.start < offset && offset < range.end;
  const texts = (['string', 'interpolation', 'shellCommand'] as const).flatMap(
    (kind): readonly Range[] => file.nodesOf(kind),
  );
  const isOutsidePhp =
    offset < (file.openTagEnd ?? offset + 1) ||
    file.nodesOf('inlineHtml').some((html) => html.start <= offset && offset <= html.end);
  if (isOutsidePhp || texts.some(isAround)) return undefined;
  const marker = file.comments.some(isAround) ? '*' : '//';
  const line = `${file.indentationAt(start)}${marker} @phplx-ignore-next-line ${rule}${file.lineEndingAt(start)}`;
  return file.text.slice(0, offset) + line + file.text.slice(offset);
}
