/** Reads fixtures. docs/fixtures.md describes the format. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, didYouMean, projectPath } from '#project';
import { parsePhpVersion, toText } from '#syntax';

export interface FixtureFile {
  path: string;
  before: string;
  /** Absent where the file has no `-----`. */
  after: string | undefined;
}

const DIRECTIVES = [
  'php-version',
  'options',
  'config',
  'only',
  'default',
  'unsafe',
  'reformat',
  'message',
  'unloadable',
] as const;

export type Directives = Partial<Record<(typeof DIRECTIVES)[number], string>>;

export interface Fixture {
  name: string;
  rule: string;
  files: FixtureFile[];
  directives: Directives;
}

export interface FixtureLocation {
  rule: string;
  /** A `.inc` file, or a folder that is a small project. */
  path: string;
}

/** Its files join every fixture beside and below it. */
const SHARED_FOLDER = '_project';
const MAIN_FILE = 'fixture.php';

/** Finds `<folder>/<pack>/<rule>/<fixture>`. */
export function findFixtures(folder: string): FixtureLocation[] {
  return subfolders(folder).flatMap((pack) =>
    subfolders(join(folder, pack)).flatMap((name) => {
      const ruleFolder = join(folder, pack, name);
      const singles = readdirSync(ruleFolder).filter((entry) => entry.endsWith('.inc'));
      const entries = [...singles, ...subfolders(ruleFolder)].sort();
      return entries.map((entry) => ({ rule: `${pack}/${name}`, path: join(ruleFolder, entry) }));
    }),
  );
}

export function readFixture({ rule, path }: FixtureLocation): Fixture {
  const shared = [dirname(dirname(path)), dirname(path)].map((folder) =>
    join(folder, SHARED_FOLDER),
  );
  const own: [string, string][] = statSync(path).isDirectory()
    ? filesIn(path)
    : [[MAIN_FILE, readFileSync(path, 'latin1')]];
  return parseFixture(rule, basename(path), [
    ...shared.filter(existsSync).flatMap(filesIn),
    ...own,
  ]);
}

/** `sources` are paths with their bytes. A later file replaces an earlier one of the same path. */
export function parseFixture(
  rule: string,
  name: string,
  sources: [path: string, bytes: string][],
): Fixture {
  const directives: Directives = {};
  const files = new Map<string, FixtureFile>();
  for (const [path, bytes] of sources) {
    const [first = '', ...sections] = takeDirectives(bytes, directives).split(/^===== (.+?)\r?\n/m);
    if (first !== '' || sections.length === 0) files.set(path, splitFile(path, first));
    for (let index = 0; index < sections.length; index += 2) {
      const sectionPath = toText(sections[index] as string);
      files.set(sectionPath, splitFile(sectionPath, sections[index + 1] as string));
    }
  }
  checkDirectives(directives);
  // Without its tag the code is plain text, in which no rule finds anything.
  if (files.get(MAIN_FILE)?.before.includes('<?') === false)
    throw new Error('The fixture holds no PHP: it lacks "<?php".');
  return { name, rule, files: [...files.values()], directives };
}

function takeDirectives(bytes: string, directives: Directives): string {
  const match = /^--([a-z][a-z-]*) ?(.*?)\r?\n/.exec(bytes);
  if (!match) return bytes;
  const name = match[1] as keyof Directives;
  if (!DIRECTIVES.includes(name))
    throw new Error(`There is no directive --${name}. ${didYouMean(name, DIRECTIVES)}`);
  directives[name] = toText(match[2] as string);
  return takeDirectives(bytes.slice(match[0].length), directives);
}

function checkDirectives(directives: Directives): void {
  const version = directives['php-version'];
  if (version !== undefined && parsePhpVersion(version) === undefined)
    throw new Error(`--php-version: "${version}" is not a version such as 8.3.`);
  for (const name of ['options', 'config'] as const) {
    try {
      JSON.parse(directives[name] ?? '{}');
    } catch (error) {
      throw new Error(`--${name} is not valid JSON: ${causeOf(error)}.`);
    }
  }
}

function splitFile(path: string, bytes: string): FixtureFile {
  const [before = '', after, ...more] = bytes.split(/^-----\r?\n/m);
  if (more.length > 0) throw new Error(`${path} has more than one "-----".`);
  // The separator needs a line of its own, so the second half says whether both end in a newline.
  const lacksNewline = after !== undefined && after !== '' && !after.endsWith('\n');
  return { path, before: lacksNewline ? before.replace(/\r?\n$/, '') : before, after };
}

function subfolders(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory() && entry.name !== SHARED_FOLDER)
    .map(({ name }) => name)
    .sort();
}

function filesIn(folder: string): [string, string][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((entry) => join(folder, entry))
    .filter((file) => statSync(file).isFile())
    .sort()
    .map((file) => [projectPath(folder, file).replace(/\.inc$/, ''), readFileSync(file, 'latin1')]);
}
