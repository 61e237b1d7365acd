import type { RunResult } from '#engine';
import { VERSION } from '#project';
import { byFile, problemsOf } from './problems.ts';
import { element, formatXml } from './xml.ts';

export function formatCheckstyle(result: RunResult): string {
  const files = byFile(problemsOf(result)).map(([name, problems]) => {
    const errors = problems.map(({ line, column, details, rule }) =>
      element('error', { line, column, severity: 'error', message: details, source: rule }),
    );
    return element('file', { name }, errors);
  });
  return formatXml(element('checkstyle', { version: VERSION }, files));
}
