/** Takes each rule's example from its fixtures, so that every example is tested. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Example } from '../../src/report/reference/rule-page.ts';
import { toText } from '../../src/syntax/bytes.ts';
import {
  type Fixture,
  type FixtureFile,
  type FixtureLocation,
  findFixtures,
  parseFixture,
  readFixture,
} from '../../src/testing/fixture.ts';
import { marksOf, withoutMarks } from '../../src/testing/marks.ts';

/** The fixture called `example`; else the shortest with a fix; else the shortest with a finding. */
export function examplesIn(folder: string): Record<string, Example> {
  const fixtures = findFixtures(folder)
    .map(readOwnFiles)
    .filter(({ name, files }) => !name.startsWith('skip_') && files.some(showsSomething));
  const best = new Map<string, Fixture>();
  for (const fixture of fixtures) {
    const rival = best.get(fixture.rule);
    if (!rival || costOf(fixture) < costOf(rival)) best.set(fixture.rule, fixture);
  }
  return Object.fromEntries([...best].map(([rule, fixture]) => [rule, exampleOf(fixture)]));
}

/** Less what all of a pack's fixtures share, which is only scenery. */
function readOwnFiles(location: FixtureLocation): Fixture {
  const { rule, path } = location;
  if (path.endsWith('.inc')) {
    return parseFixture(rule, basename(path), [['fixture.php', readFileSync(path, 'latin1')]]);
  }
  const fixture = readFixture(location);
  return { ...fixture, files: fixture.files.filter((file) => !file.path.startsWith('vendor/')) };
}

function showsSomething(file: FixtureFile): boolean {
  return file.after !== undefined || marksOf(file, undefined).length > 0;
}

function costOf({ name, files, directives }: Fixture): number {
  if (/^example(?:\.|$)/.test(name)) return 0;
  const text = files.map(({ before }) => before).join('');
  const hasFix = files.some(({ after }) => after !== undefined);
  // These are about an encoding or a corner, and would make a strange first impression.
  const isOdd = /[^\n -~]/.test(text) || 'unloadable' in directives || 'reformat' in directives;
  return text.length + (isOdd ? 1e6 : 0) + (hasFix ? 0 : 1e7);
}

function exampleOf({ rule, files, directives }: Fixture): Example {
  const config = JSON.parse(directives.config ?? '{}');
  if (directives['php-version']) config.phpVersion = directives['php-version'];
  if (directives.options)
    config.rules = { ...config.rules, [rule]: JSON.parse(directives.options) };
  return {
    config: Object.keys(config).length > 0 ? JSON.stringify(config, null, 2) : undefined,
    files: Object.fromEntries(files.map((file) => [file.path, textsOf(file)])),
  };
}

/** With no fix to show the place, a comment does. */
function textsOf({ before, after }: FixtureFile): Example['files'][string] {
  const show = (bytes: string) => toText(bytes).replace(/\r\n?/g, '\n');
  if (after !== undefined)
    return { before: show(withoutMarks(before)), after: show(withoutMarks(after)) };
  return {
    before: show(before).replace(/\/\/ (?:ERROR|REFUSED)\b.*?(?= ?\?>|$)/gm, '// reported'),
  };
}
