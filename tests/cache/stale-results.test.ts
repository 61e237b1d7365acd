/** Sequences of runs and edits, each of which rests on something that is easy to leave unnoted. */
import { expect, test, vi } from 'vitest';
import { defineRule } from '../../src/api/index.ts';
import { Cache } from '../../src/engine/cache/cache.ts';
import { withPlugins } from '../../src/engine/plugins/custom-packs.ts';
import { check } from '../../src/engine/run.ts';
import { runInThreads } from '../../src/engine/threads/run-in-threads.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { packageFile } from '../../src/project/version.ts';
import { formatJson } from '../../src/report/formats/json.ts';
import { projectWith } from '../cli/run-phplx.ts';
import { createSession, openSession } from '../sessions.ts';

/** The report of a run with the cache, which must equal that of one without. */
async function report({ root }, { phpVersion, locked, ...options } = {}) {
  const run = async (cache) => {
    const store = new DiskStore(root);
    vi.spyOn(store, 'read').mockImplementation((path) => {
      if (path === locked) throw new Error('permission denied');
      return DiskStore.prototype.read.call(store, path);
    });
    const project = new Project(root, store, { phpVersion });
    const session = await openSession(project, { ...options, cache });
    return formatJson(check(session), { folderInRepository: '' });
  };
  const warm = await run(true);
  expect(warm).toBe(await run(false));
  return warm;
}

/** Options for a run whose only rule reports what `describe` says. */
function saying(describe) {
  const rule = defineRule({
    id: 'local/say',
    summary: 'Says what it sees.',
    explanation: 'For tests.',
    check: (context) => ({ class: (node) => context.report(node, `sees ${describe(context)}`) }),
  });
  return { packs: withPlugins([], [['say', rule]]) };
}

const composerMap = (key, path) =>
  `<?php $baseDir = dirname(dirname(__DIR__)); return ['${key}' => $baseDir . '/${path}'];`;

test.each(['lib/Base.inc', 'ignored/Base.inc', 'ignored/Base.php'])(
  'an edit to %s, which only Composer leads to, is seen',
  async (path) => {
    const project = projectWith({
      'composer.json': { require: { php: '^8.3' } },
      '.gitignore': 'ignored',
      'vendor/composer/autoload_classmap.php': composerMap('Base', path),
      'Child.php': '<?php class Child extends Base { function run() {} }',
      [path]: '<?php class Base { function run() {} }',
    });
    expect(await report(project)).toContain('overrides Base::run()');
    project.write(path, '<?php class Base {}');
    expect(await report(project)).not.toContain('overrides');
  },
);

test.each(['named, edit, plain', 'named, edit, named, plain', 'named, plain, edit, plain'])(
  'an ignored file that Composer always loads is followed through: %s',
  async (steps) => {
    const project = projectWith({
      'composer.json': {},
      '.gitignore': 'built',
      'vendor/composer/autoload_files.php': composerMap('helpers', 'built/helpers.php'),
      'built/helpers.php': '<?php',
      'src/A.php': '<?php class A {}',
    });
    const options = saying(({ symbols }) => symbols.findFunction('helper')?.name);
    for (const step of steps.split(', ')) {
      const paths = step === 'named' ? ['src', 'built'] : undefined;
      if (step === 'edit') project.write('built/helpers.php', '<?php function helper() {}');
      else await report(project, { ...options, paths });
    }
    expect(await report(project, options)).toContain('sees helper');
  },
);

test('a file that starts to call marked code in vendor/ is checked for it', async () => {
  const project = projectWith({
    'composer.json': {},
    'vendor/composer/autoload_classmap.php': composerMap('Vault', 'vendor/lib/Vault.php'),
    'vendor/lib/Vault.php': `<?php class Vault {
      #[DaveLiddament\\PhpLanguageExtensions\\Friend(Owner::class)] static function open() {}
    }`,
    'Thief.php': '<?php class Thief { function run() {} }',
  });
  expect(await report(project)).not.toContain('Vault::open');
  project.write('Thief.php', '<?php class Thief { function run() { Vault::open(); } }');
  expect(await report(project)).toContain('Vault::open');
});

test('a failure in shared work ends when its cause is mended', async () => {
  const project = projectWith({ 'A.php': '<?php class A {}', 'name.json': '{' });
  const options = saying(({ shared, sources }) =>
    shared('name', () => JSON.parse(sources.text('name.json').text)),
  );
  expect(await report(project, options)).toContain('the rule local/say failed');
  project.write('name.json', '"it"');
  expect(await report(project, options)).toContain('sees it');
});

test('a search may have the flag g', async () => {
  const project = projectWith({ 'A.php': '<?php class A {}', 'B.php': '<?php class B {}' });
  const options = saying(({ sources }) => [
    ...sources.pathsMatching(/\.php$/g),
    ...sources.phpFilesMatching(/class/g),
  ]);
  expect(await report(project, options)).toContain('sees A.php,B.php,A.php,B.php');
});

test('a file that cannot be read is named only while a rule wants it', async () => {
  const project = projectWith({ 'A.php': '<?php class A {}', 'page.twig': '' });
  const options = {
    ...saying(({ sources }) => sources.pathsMatching(/\.twig$/).map((path) => sources.text(path))),
    locked: 'page.twig',
  };
  expect(await report(project, options)).toContain('permission denied');
  expect(await report(project, options)).toContain('permission denied');
  project.write('B.php', '<?php');
  expect(await report(project, options)).toContain('permission denied');
  project.write('.gitignore', 'page.twig');
  expect(await report(project, options)).not.toContain('permission denied');
});

test('--only shares no results with a run that has the same rule on fewer files', async () => {
  const project = projectWith({
    'phplx.json': {
      rules: { local: false },
      overrides: [{ paths: ['old'], rules: { 'local/say': true } }],
    },
    'A.php': '<?php class A {}',
  });
  const options = saying(() => 'it');
  expect(await report(project, options)).not.toContain('sees it');
  expect(await report(project, { ...options, only: ['local/say'] })).toContain('sees it');
});

test('a stated version of PHP shares no results with the same one assumed', async () => {
  const project = projectWith({
    'inner/composer.json': { require: { php: '^8.0' } },
    'A.php': '<?php class A {}',
  });
  const options = saying(({ project, file }) => project.isPhpVersionAssumedFor(file.path));
  expect(await report(project, options)).toContain('sees true');
  expect(await report(project, { ...options, phpVersion: 800 })).toContain('sees false');
});

test('a descendant that is declared twice notes what is above each declaration', async () => {
  const project = projectWith({
    'Base.php': '<?php class Base {}',
    'one.php': '<?php class Twin extends Base { use Runs; }',
    'two.php': '<?php class Twin {}',
    'Runs.php': '<?php trait Runs {}',
  });
  const options = saying(({ symbols }) =>
    symbols
      .descendantsOf(symbols.findClass('Base'))
      .map(({ methods }) => methods.find('run')?.name),
  );
  await report(project, options);
  project.write('Runs.php', '<?php trait Runs { function run() {} }');
  expect(await report(project, options)).toContain('sees run');
});

test('a file that changes after a worker has indexed it is indexed again by the next run', async () => {
  const project = projectWith({
    'composer.json': { require: { php: '^8.3' } },
    'Child.php': '<?php class Child extends Late { function run() {} }',
    'Late.php': '<?php',
  });
  const progress = (step) => {
    if (step === 'Checking') project.write('Late.php', '<?php class Late { function run() {} }');
  };
  const { root } = project;
  const session = await createSession(new Project(root, new DiskStore(root)), { progress });
  session.cache = new Cache(session.workspace, session.selection);
  await session.cache.restore(() => runInThreads(session, packageFile('dist/worker.js'), {}, 2));
  check(session);
  expect(await report(project)).toContain('overrides Late::run()');
});
