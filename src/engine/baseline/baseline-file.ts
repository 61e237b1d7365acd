/** The file of findings that a project has chosen to live with. */
import { posix } from 'node:path';
import * as v from 'valibot';
import { isRecord, type Project, parseJson, requireUnicode, UsageError, validate } from '#project';

const FORMAT_VERSION = 1;
const COUNT_RULE = 'must be a whole number above 0';

const entrySchema = v.strictObject({
  file: v.string(),
  rule: v.string(),
  message: v.string(),
  /** The declaration around it, and its line of code. They only tell equal findings apart. */
  in: v.optional(v.string(), ''),
  code: v.optional(v.string(), ''),
  count: v.optional(v.pipe(v.number(), v.integer(COUNT_RULE), v.minValue(1, COUNT_RULE)), 1),
});

const fileSchema = v.strictObject({
  version: v.literal(FORMAT_VERSION),
  findings: v.array(entrySchema),
});

/** Its strings are text, not bytes. */
export type BaselineEntry = v.InferOutput<typeof entrySchema>;

export function baselinePathOf(project: Project): string {
  return posix.normalize(project.config.baseline);
}

/** Nothing, if the project has no baseline. */
export function readBaseline(project: Project): BaselineEntry[] | undefined {
  const path = baselinePathOf(project);
  const bytes = project.store.read(path);
  if (bytes === undefined) return undefined;
  requireUnicode(path, bytes);
  const value = parseJson(path, bytes);
  if (isRecord(value) && typeof value.version === 'number' && value.version > FORMAT_VERSION) {
    throw new UsageError(`${path} is of version ${value.version}, which needs a newer phplx.`);
  }
  return validate(fileSchema, value, path).findings;
}

/** Sorted, one entry a line, so that its diffs are small and git can merge them. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const counts = new Map<string, number>();
  for (const { file, rule, message, in: place, code, count } of entries) {
    const key = JSON.stringify({ file, rule, message, in: place, code });
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  const lines = [...counts.keys()].sort().map((key) => {
    return `\n    ${JSON.stringify({ ...JSON.parse(key), count: counts.get(key) })}`;
  });
  return `{\n  "version": ${FORMAT_VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

export function countFindings(entries: readonly BaselineEntry[]): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}
