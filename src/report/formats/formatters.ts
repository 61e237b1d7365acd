/** The formats for programs. Each is loaded only when it is asked for. */
import type { RunResult } from '#engine';
import type { ReportContext } from './report-context.ts';

type Formatter = (result: RunResult, context: ReportContext) => string | Promise<string>;

export const FORMATTERS = {
  json: async () => (await import('./json.ts')).formatJson,
  github: async () => (await import('./github.ts')).formatGithub,
  gitlab: async () => (await import('./gitlab.ts')).formatGitlab,
  sarif: async () => (await import('./sarif.ts')).formatSarif,
  checkstyle: async () => (await import('./checkstyle.ts')).formatCheckstyle,
  junit: async () => (await import('./junit.ts')).formatJunit,
} satisfies Record<string, () => Promise<Formatter>>;

export type Format = 'text' | keyof typeof FORMATTERS;

export const FORMATS = ['text', ...Object.keys(FORMATTERS)] as Format[];
