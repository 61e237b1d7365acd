import { spawn } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PHPLX, projectWith } from '../cli/run-phplx.ts';
import { BASE, COMPOSER, child, fixed } from '../git/test-repository.ts';
import { startEditor } from './editor.ts';

const OVERRIDE = ['4:20 attributes/missing-override'];
const SOON = { timeout: 10_000 };
const onLine = (line: number, only?: string[]) => ({
  range: { start: { line, character: 0 }, end: { line, character: 0 } },
  context: { diagnostics: [], only },
});

async function open(files = {}, options = {}) {
  const project = projectWith({ 'composer.json': COMPOSER, 'Base.php': BASE, ...files });
  const editor = await startEditor(PHPLX, project.root, options);
  onTestFinished(() => {
    editor.server.kill();
  });
  return { project, editor };
}

it('reports on unsaved text, offers its fix and an ignore, explains it, and writes nothing', async () => {
  const { project, editor } = await open();
  await editor.type('Child.php', child());
  expect(editor.findings('Child.php')).toEqual(OVERRIDE);
  const actions = await editor.request('codeAction', 'Child.php', onLine(4));
  const [fix, ignore, all] = actions.map(({ edit }) =>
    editor.applied('Child.php', edit.changes[editor.uriOf('Child.php')]),
  );
  expect([fix, all]).toEqual([fixed(child()), fixed(child())]);
  const hover = await editor.request('hover', 'Child.php', {
    position: { line: 4, character: 21 },
  });
  expect(hover.contents.value).toContain('silently stops');
  await editor.type('Child.php', ignore);
  expect(editor.findings('Child.php')).toEqual([]);
  expect(readdirSync(project.root)).toEqual(['Base.php', 'composer.json']);
});

it('counts columns in UTF-16, and labels an unsafe fix with its hazard', async () => {
  const { editor } = await open();
  await editor.type('A.php', '<?php /* 😀é */ class A { #[\\Override] function x() {} }');
  expect(editor.findings('A.php')).toEqual(['0:48 attributes/invalid-override']);
  const [action] = await editor.request('codeAction', 'A.php', onLine(0));
  expect(action.title).toContain('unsafe, behaviour-change');
});

it('gives a fix that spans files as one edit', async () => {
  const vault =
    '<?php\nclass Vault {\n    #[DaveLiddament\\PhpLanguageExtensions\\Friend(Base::class)]\n    static function open() {}\n}\n';
  const { editor } = await open({
    'Vault.php': vault,
    'phplx.json': { rules: { 'attributes/friend': true } },
  });
  await editor.type('Thief.php', '<?php class Thief { function go() { Vault::open(); } }');
  const [action] = await editor.request('codeAction', 'Thief.php', onLine(0));
  expect(
    editor.applied('Vault.php', action.edit.changes[editor.uriOf('Vault.php')], vault),
  ).toContain('Thief::class');
});

it('fixes on save, and leaves the buffer as it was until the editor says otherwise', async () => {
  const { editor } = await open({}, { fixOnSave: true });
  await editor.type('Child.php', child());
  for (const _time of [1, 2])
    expect(
      editor.applied(
        'Child.php',
        await editor.request('willSaveWaitUntil', 'Child.php', { reason: 1 }),
      ),
    ).toBe(fixed(child()));
});

it('updates one buffer when another changes, and keeps it steady while that is half-typed', async () => {
  const { editor } = await open({ 'Child.php': child() });
  await editor.type('Child.php', child());
  await editor.type('Base.php', BASE);
  await editor.type('Base.php', `${BASE}class {`);
  expect(editor.findings('Base.php')).toEqual([expect.stringContaining('syntax error')]);
  expect(editor.findings('Child.php')).toEqual(OVERRIDE);
  await editor.type('Base.php', BASE.replace('run', 'start'));
  expect(editor.findings('Child.php')).toEqual([]);
});

it('follows files and the configuration on disk', async () => {
  const { project, editor } = await open({ 'Child.php': child() });
  const expectFindings = (findings) =>
    expect.poll(() => editor.findings('Child.php'), SOON).toEqual(findings);
  await editor.type('Child.php', child());
  rmSync(join(project.root, 'Base.php'));
  await expectFindings([]);
  project.write('lib/Base.php', BASE);
  await expectFindings(OVERRIDE);
  project.write('lib/Base.php', BASE.replace('run', 'start'));
  await expectFindings([]);
  project.write('phplx.json', '{ "rulez": {} }');
  await expectFindings([expect.stringContaining('Did you mean "rules"?')]);
});

it('check --watch prints a new result after each change', async () => {
  const project = projectWith({ 'composer.json': COMPOSER, 'Base.php': BASE });
  const watcher = spawn(process.execPath, [PHPLX, 'check', '--watch'], { cwd: project.root });
  onTestFinished(() => {
    watcher.kill();
  });
  let output = '';
  watcher.stderr.on('data', (text) => {
    output += text;
  });
  await expect.poll(() => output, SOON).toContain('Watching');
  project.write('Child.php', child());
  await expect.poll(() => output, SOON).toContain('Checked 2 files: 1 finding');
  project.write('Child.php', fixed(child()));
  await expect.poll(() => output, SOON).toContain('Checked 2 files: nothing to do');
});
