/**
 * Holds what phplx promised at its release, commit 127f374. The files in `released/` were written
 * or accepted by that build. New commands, keys and exports need no entry there. If a test here
 * fails, a user's setup has broken: mend the code, and leave the stored file as it is.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '#engine';
import { VERSION } from '#project';
import { composerMapsFor } from '../../src/testing/composer-maps.ts';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';
import { commandsAndFlags, configurationKeys, exportedValues, promisedPartOf } from './surface.ts';

const FOLDER = 'tests/promises/released';

const stored = (name: string) => readFileSync(`${FOLDER}/${name}`, 'utf8');

function missingFrom(today: string[], listName: string): string[] {
  return stored(listName)
    .trim()
    .split('\n')
    .filter((line) => !today.includes(line));
}

test('every command and flag is still there', () => {
  const { root } = projectWith({});
  const today = commandsAndFlags((words) => runPhplx(root, words).stdout);
  expect(missingFrom(today, 'commands.txt')).toEqual([]);
});

test('every configuration key, rule id and pack is still there', () => {
  const project = projectWith({ 'composer.json': {} });
  runPhplx(project.root, ['init']);
  const today = configurationKeys(JSON.parse(project.read('phplx.schema.json')));
  expect(missingFrom(today, 'configuration-keys.txt')).toEqual([]);
});

test('every exported value is still there', async () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const today: string[] = [];
  for (const entry of ['', '/testing']) {
    const module = await import(resolve(exports[`.${entry}`].default));
    today.push(...exportedValues(module).map((name) => `phplx${entry} ${name}`));
  }
  expect(missingFrom(today, 'exports.txt')).toEqual([]);
});

test('every exported type is still there', () => {
  const words = ['node_modules/typescript/bin/tsc', '-p', FOLDER];
  const { status, stdout } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

/** The release wrote the project's phplx.json, custom rule, baselines and callgraph.json. */
describe('in a project that the release set up', () => {
  const runs: { command: string; status: number; stdout: object }[] = JSON.parse(
    stored('runs.json'),
  );

  test.each(runs)('$command gives the same exit code and output', ({ command, ...released }) => {
    const { root } = projectWith({});
    cpSync(`${FOLDER}/project`, root, { recursive: true });
    const { status, stdout, stderr } = runPhplx(root, command.split(' '));
    // JSON may gain keys.
    expect({ status, stdout: promisedPartOf(stdout, VERSION) }, stderr).toMatchObject(released);
  });
});

/**
 * A baseline is matched by message, so a reworded finding would come back as a new one. Each file
 * in `baselines/` holds small projects for one pack, with the baseline that the release wrote.
 */
describe.each(readdirSync(`${FOLDER}/baselines`))('the baselines in %s', (fileName) => {
  const { _project: shared, ...projects } = projectsIn(stored(`baselines/${fileName}`));

  test.each(Object.entries(projects))('still match for %s', async (_, own) => {
    const files = new Map(Object.entries({ ...shared, ...own }));
    const entries: { rule: string; count: number }[] = JSON.parse(
      files.get('phplx-baseline.json') as string,
    ).findings;
    const sandbox = sandboxOf(Object.fromEntries([...files, ...composerMapsFor(files)]));
    const only = entries.map(({ rule }) => rule);
    const { silenced, findings } = check(await openSession(projectIn(sandbox), { only }));
    const baselined = entries.reduce((sum, { count }) => sum + count, 0);
    const unmatched = `Not in the baseline: ${findings.map(({ message }) => message).join(' ')}`;
    expect(silenced, unmatched).toMatchObject({ baselined, outdated: 0 });
  });
});

/** A line of `===== friend-1/src/A.php` starts the file `src/A.php` of the project `friend-1`. */
function projectsIn(text: string): Record<string, Record<string, string>> {
  const projects: Record<string, Record<string, string>> = {};
  for (const section of text.split(/^===== /m).slice(1)) {
    const [, name = '', path = '', content = ''] = /^([^/]+)\/([^\n]+)\n(.*)/s.exec(section) ?? [];
    projects[name] = { ...projects[name], [path]: content };
  }
  return projects;
}
