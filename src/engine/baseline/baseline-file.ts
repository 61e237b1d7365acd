/** The file of findings that a project has chosen to live with. */
import { posix, resolve } from 'node:path';
import * as v from 'valibot';
import {
  BASELINE_FILE,
  CONFIG_FILE,
  foldersAbove,
  foldersAround,
  isRecord,
  isWithin,
  leavesRoot,
  type Project,
  parseJson,
  projectPath,
  readConfig,
  requireUnicode,
  UsageError,
  validate,
} from '#project';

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

/** The files that a baseline names are relative to its folder: that of its project or subproject. */
export interface BaselinePlace {
  folder: string;
  path: string;
}

/** The nearest baseline that exists. A package without one of its own falls back on the monorepo's. */
export function findBaseline(project: Project): BaselinePlace | undefined {
  const outer = project.options.configFile ? [] : foldersAbove(project.root);
  for (const folder of [...foldersAround(project.folder), ...outer]) {
    const place = placeIn(project, folder);
    if (project.store.read(place.path) !== undefined) return place;
  }
  return undefined;
}

/** Where `phplx baseline` writes: beside the nearest configuration or baseline within the root. */
export function ownBaselineOf(project: Project): BaselinePlace {
  const places = foldersAround(project.folder).map((folder) => placeIn(project, folder));
  return places.find(
    ({ folder, path }) =>
      folder === '' || project.layout.configFolders.has(folder) || project.store.resolveFile(path),
  ) as BaselinePlace;
}

function placeIn({ store, config, configPath, options }: Project, folder: string): BaselinePlace {
  const configHere = posix.join(folder, CONFIG_FILE);
  const isOwn = options.configFile ? folder === '' : configHere === configPath;
  const name = isOwn
    ? config.baseline
    : !options.configFile && store.resolveFile(configHere)
      ? readConfig(store, configHere).baseline
      : BASELINE_FILE;
  return { folder, path: posix.join(folder, name) };
}

/** Nothing, if the project has no baseline. The files of the entries are relative to the root. */
export function readBaseline(project: Project): BaselineEntry[] | undefined {
  const place = findBaseline(project);
  if (!place) return undefined;
  const { folder, path } = place;
  const bytes = project.store.read(path) as string;
  requireUnicode(path, bytes);
  const value = parseJson(path, bytes);
  if (isRecord(value) && typeof value.version === 'number' && value.version > FORMAT_VERSION) {
    throw new UsageError(`${path} is of version ${value.version}, which needs a newer phplx.`);
  }
  const { findings } = validate(fileSchema, value, path);
  if (folder === '') return findings;
  return findings
    .map((entry) => ({
      ...entry,
      file: projectPath(project.root, resolve(project.root, folder, entry.file)),
    }))
    .filter(({ file }) => !leavesRoot(file));
}

/** The entries for the files in a folder, as a baseline in that folder names them. */
export function entriesWithin(entries: readonly BaselineEntry[], folder: string): BaselineEntry[] {
  const start = folder === '' ? 0 : folder.length + 1;
  return entries
    .filter(({ file }) => isWithin(file, folder))
    .map((entry) => ({ ...entry, file: entry.file.slice(start) }));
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
