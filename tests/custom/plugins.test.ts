import { describe, expect, test } from 'vitest';
import { selectRules } from '../../src/engine/selection.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

const CODE = { 'a.php': '<?php\nfirst();\n', 'b.php': '<?php\nsecond();\n' };

function rule(id: string, handlers = "call: (node) => report(node, 'Found.', node)"): string {
  return `defineRule({ id: '${id}', summary: 'S.', explanation: 'E.',
    check: ({ file, report, types }) => ({ ${handlers} }) })`;
}

function plugin(exported: string): string {
  return `import { definePack, defineRule, defineTransform, safe } from 'phplx';
    export default ${exported};`;
}

function projectOf(source: string, files: Record<string, string | object> = {}) {
  return projectWith({
    ...CODE,
    'phplx.json': { plugins: ['rule.ts'] },
    'rule.ts': source,
    ...files,
  });
}

function check(root: string, ...words: string[]) {
  const { status, stdout, stderr } = runPhplx(root, ['check', '--format', 'json', ...words]);
  const { findings = [], skipped = [] } = JSON.parse(stdout || '{}');
  const found = findings.map((each: Record<string, string>) => `${each.rule} ${each.message}`);
  return { status, stderr, skipped, found: [...new Set(found)] };
}

describe('loading', () => {
  test('takes TypeScript, modules, CommonJS and packages, with the running phplx', () => {
    const { root } = projectWith({
      ...CODE,
      'phplx.json': { plugins: ['./one.ts', 'two.mjs', 'three.cjs', '@acme/rules'] },
      'one.ts': `import { defineRule, Unreadable } from 'phplx';
        import { Word } from './word';
        export default defineRule({ id: 'own/one', summary: 'S.', explanation: 'E.',
          check: ({ sources, report }) => ({ call(node: object) {
            if (sources.open('none.php') instanceof Unreadable) report(node, Word.Same);
          } }) });`,
      'word.ts': "export enum Word { Same = 'Same class.' }",
      'two.mjs': `await null; ${plugin(`[${rule('own/two', "call: (node) => report(node, import.meta.url.split('/').at(-1))")}]`)}`,
      'three.cjs': `const { defineRule } = require('phplx'); const { basename } = require('node:path');
        module.exports = ${rule('own/three', 'call: (node) => report(node, basename(__filename))')};`,
      'node_modules/@acme/rules/package.json': { type: 'module', exports: './main.js' },
      'node_modules/@acme/rules/main.js': plugin(
        `definePack({ name: 'acme', summary: 'S.', rules: [${rule('acme/four')}] })`,
      ),
      'node_modules/phplx/index.js': "throw new Error('the wrong phplx');",
    });
    expect(check(root).found).toEqual([
      'acme/four Found.',
      'own/one Same class.',
      'own/three three.cjs',
      'own/two two.mjs',
    ]);
    expect(check(root, '--skip', 'own').found).toEqual(['acme/four Found.']);
    expect(runPhplx(root, ['explain', 'acme']).stdout).toContain('acme/four');
  });

  test('lets a usage provider keep a member alive', () => {
    const pack = `definePack({ name: 'acme', summary: 'S.', rules: [],
      usageProviders: [{ name: 'acme', members: [{ name: ['handle'] }] }] })`;
    const { root } = projectOf(plugin(pack), {
      'a.php': '<?php class Job { private function handle() {} private function idle() {} }',
    });
    expect(check(root, '--only', 'dead-code').found).toEqual([expect.stringContaining('idle')]);
  });

  test('validates the options of a custom rule', () => {
    const source = `import { defineRule, option, setting } from 'phplx';
      export default defineRule({ id: 'own/say', summary: 'S.', explanation: 'E.',
        options: { word: setting('What to say.', option.string(), 'Plain.') },
        check: ({ options, report }) => ({ call: (node) => report(node, options.word) }) });`;
    const withWord = (word: unknown) =>
      projectOf(source, { 'phplx.json': { plugins: ['rule.ts'], rules: { 'own/say': { word } } } });
    expect(check(withWord('Given.').root).found).toEqual(['own/say Given.']);
    expect(check(withWord(1).root).stderr).toContain('"rules.own/say.word" must be string');
  });

  test.each([
    ['export default {', 'rule.ts:1: Expected identifier'],
    ["import { defineRul } from 'phplx'; defineRul();", 'Did you mean "defineRule"?'],
    ["import './absent.ts';", 'rule.ts:1: Could not resolve "./absent.ts"'],
    ["throw new Error('boom');", 'rule.ts failed while it was loaded: boom'],
    ['export const rule = 1;', 'rule.ts has no default export'],
    ["export default { id: 'a/b' };", 'must come from defineRule()'],
    [plugin(rule('NoPack')), '"id" must be like "my-pack/my-rule"'],
    [plugin(rule('phpdoc/mine')), 'there is a pack "phpdoc" already'],
    [plugin(`[${rule('a/b')}, ${rule('a/b')}]`), 'a/b is there twice'],
    [plugin(`{ name: 'a', summary: '', rules: [${rule('b/c')}] }`), 'must start with "a/"'],
    [plugin("defineRule({ id: 'a/b', summary: '', explanation: '' })"), 'has neither "check"'],
  ])('refuses a broken one (%#)', async (source, message) => {
    await expect(select(projectOf(source).root)).rejects.toThrow(message);
  });

  test('names a plug-in that is missing', () => {
    const { root } = projectWith({ 'phplx.json': { plugins: ['rule.ts', 'gone'] }, 'rule.ts': '' });
    const { status, stderr } = check(root);
    expect(stderr).toContain('the plug-in "gone" is neither a file nor an installed package');
    expect(status).toBe(2);
  });
});

function select(root: string) {
  const phpdoc = {
    name: 'phpdoc',
    summary: '',
    onByDefault: false,
    load: async () => ({ rules: [] }),
  };
  return selectRules(new Project(root, new DiskStore(root)), [phpdoc], {});
}

describe('the cache', () => {
  test('is dropped when something that a rule imports changes', () => {
    const source = plugin(rule('own/say', 'call: (node) => report(node, words.text)'));
    const project = projectOf(`import words from 'words'; ${source}`, {
      'node_modules/words/index.js': "exports.text = 'Old.';",
    });
    expect(check(project.root).found).toEqual(['own/say Old.']);
    project.write('node_modules/words/index.js', "exports.text = 'New.';");
    expect(check(project.root).found).toEqual(['own/say New.']);
  });

  test('has the same fingerprint while no rule changes', async () => {
    const project = projectOf(plugin(rule('own/say')));
    const { fingerprint } = await select(project.root);
    project.write('a.php', '<?php\n');
    expect((await select(project.root)).fingerprint).toBe(fingerprint);
  });
});

describe('a rule that fails', () => {
  test('is named with the file, and the rest goes on', () => {
    const throwing =
      "call(node) { if (file.path === 'a.php') throw new Error('boom'); report(node, 'Fine.'); }";
    const { root } = projectOf(plugin(`[${rule('own/bad', throwing)}, ${rule('own/good')}]`));
    const { status, found, skipped } = check(root);
    expect(skipped).toEqual([{ file: 'a.php', reason: 'the rule own/bad failed: boom' }]);
    expect(found).toEqual(['own/good Found.', 'own/bad Fine.']);
    expect(status).toBe(2);
    expect(runPhplx(root, ['check', '--debug']).stderr).toContain(`${root}/rule.ts:3:`);
  });

  test('is told what its slip was', () => {
    const fixing = (id: string, fix: string) =>
      `defineTransform(${rule(id)}, { explanation: 'E.', fix: (node, { edit }) => ${fix} })`;
    const slips = [
      rule('own/kind', 'methodcall() {}'),
      rule('own/async', "async call() { throw new Error('late'); }"),
      rule('own/report', "call: () => report('No node.')"),
      fixing('own/bare', "edit.replace(node, 'x()')"),
      fixing('own/text', 'safe(edit.replace(node, "\'\\u20ac\'"))'),
    ];
    const { skipped } = check(projectOf(plugin(`[${slips}]`)).root, 'a.php');
    expect(skipped.map(({ reason }: { reason: string }) => reason).sort()).toEqual([
      expect.stringMatching(/own\/async .*cannot be async/),
      expect.stringMatching(/own\/bare .*must give safe\(edits\)/),
      expect.stringMatching(/own\/kind .*"methodcall" \(try "methodCall"\)/),
      expect.stringMatching(/own\/report .*takes a node/),
      expect.stringMatching(/own\/text .*toBytes/),
    ]);
  });
});
