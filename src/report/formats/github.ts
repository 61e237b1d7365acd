/** Workflow commands, which GitHub Actions turns into annotations. */
import type { RunResult } from '#engine';
import { escapeControls } from '../terminal.ts';
import { problemsOf } from './problems.ts';
import type { ReportContext } from './report-context.ts';

export function formatGithub(result: RunResult, { folderInRepository }: ReportContext): string {
  const commands = problemsOf(result).map(({ rule, file, line, column, end, details }) => {
    // GitHub takes columns only within one line.
    const span = end?.line === line ? { col: column, endColumn: end.column } : {};
    const properties = {
      file: folderInRepository + file,
      line,
      endLine: end?.line ?? line,
      ...span,
      title: rule,
    };
    const list = Object.entries(properties).map(
      ([name, value]) => `${name}=${encode(String(value), /[%\r\n:,]/g)}`,
    );
    return `::error ${list.join(',')}::${encode(details, /[%\r\n]/g)}\n`;
  });
  return commands.join('');
}

/** The log is shown as a terminal, so other control characters are made harmless too. */
function encode(text: string, special: RegExp): string {
  return escapeControls(text.replace(special, encodeURIComponent));
}
