/** Every built-in pack has the same three folders, so that a rule can be found by its id. */

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { entriesOf } from '#pack';
import { BUILT_IN_PACKS } from '#packs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Files that all of a pack's fixtures share, and fixtures that run another pack's rules. */
const FIXTURE_FOLDERS_WITHOUT_RULE = ['_project', 'with-other-packs'];

function namesIn(folder: string, kind: 'files' | 'folders'): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() === (kind === 'folders'))
    .map(({ name }) => name)
    .sort();
}

async function exportsOf(folder: string, file: string): Promise<unknown[]> {
  return Object.values(await import(join(ROOT, folder, file)));
}

test.each(['rules', 'transforms', 'fixtures'])('%s/ has one folder for each pack', (folder) => {
  expect(namesIn(folder, 'folders')).toEqual(BUILT_IN_PACKS.map(({ name }) => name).sort());
});

describe.each(BUILT_IN_PACKS)('the pack $name', ({ name: pack, load }) => {
  const loadEntries = async () => entriesOf(await load());
  const loadRuleNames = async () => (await loadEntries()).map(({ rule }) => basename(rule.id));

  test('has one file for each rule at the top of rules/, and no other', async () => {
    const folder = `rules/${pack}`;
    const expected = (await loadRuleNames()).map((name) => `${name}.ts`);
    expect(namesIn(folder, 'files')).toEqual(expected.sort());
    for (const { rule } of await loadEntries()) {
      expect(rule.id).toBe(`${pack}/${basename(rule.id)}`);
      expect(await exportsOf(folder, `${basename(rule.id)}.ts`), rule.id).toContain(rule);
    }
  });

  test('has only index.ts and its transforms at the top of transforms/', async () => {
    const folder = `transforms/${pack}`;
    const transforms = (await loadEntries()).flatMap(({ transform }) => transform ?? []);
    const filesWithoutTransform: string[] = [];
    for (const file of namesIn(folder, 'files')) {
      const exported = await exportsOf(folder, file);
      // A fix that serves several rules is a function, which takes the rule and defines a transform.
      const definesOne = readFileSync(join(ROOT, folder, file), 'utf8').includes(
        'defineTransform(',
      );
      const exportsOne = transforms.some((transform) => exported.includes(transform));
      if (!definesOne && !exportsOne) filesWithoutTransform.push(file);
    }
    expect(filesWithoutTransform).toEqual(['index.ts']);
  });

  test('has a folder of fixtures for each rule, and no other', async () => {
    const folders = namesIn(`fixtures/${pack}`, 'folders');
    const ruleFolders = folders.filter((name) => !FIXTURE_FOLDERS_WITHOUT_RULE.includes(name));
    expect(ruleFolders).toEqual((await loadRuleNames()).sort());
  });
});
