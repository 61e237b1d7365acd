import {
  appendFileSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { check, fix, SAFE_FIXES } from '../../src/engine/index.ts';
import { saveChanges } from '../../src/engine/save.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { formatJson } from '../../src/report/formats/json.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';
import { fuzzSettings } from '../fuzz-settings.ts';
import { openSession } from '../sessions.ts';

const php = (code) => `<?php\nuse DaveLiddament\\PhpLanguageExtensions as Ext;\n${code}\n`;
const PSR4 = "<?php return ['Lib\\\\' => [dirname(__DIR__) . '/lib']];";

/** Each file's possible texts. They refer to each other, and `null` is a file that is absent. */
const VERSIONS = {
  'Base.php': [
    php('class Base {}'),
    php('class Base { function run() {} }'),
    php('class Base { function run() { return 1; } }'),
    php('class Base extends Lib\\Root { use Runs; }'),
    php('class Base extends Child {}'),
    php('#[Ext\\Sealed(Other::class)] class Base { private function run() {} }'),
    php('class Base {'),
    null,
  ],
  'Child.php': [
    php('class Child extends Base { function run() {} function stop() {} }'),
    php('class Child extends Base implements Store { function get() {} function wipe() {} }'),
    php('#[Ext\\NamespaceVisibility("Far")] class Child extends Base {}'),
    null,
  ],
  'Runs.php': [
    php('trait Runs { function run() {} }'),
    php('trait Runs { #[Ext\\Package] function run() {} }'),
    php('trait Runs { #[Ext\\Friend(Other::class), \\Override] function stop() {} }'),
    null,
  ],
  'Other.php': [
    php('class Other {}'),
    php('class Base { function stop() {} }'),
    php('class Other implements Store { function get() {} }'),
    php('function clean($service) { $service->store->wipe(); }'),
    null,
  ],
  'Store.php': [
    php('#[Ext\\InjectableVersion] interface Store { function get(); }'),
    php('interface Store {}'),
    null,
  ],
  'Service.php': [
    php('class Service { function __construct(public Child $store) {} }'),
    php('class ServiceTest { function go() { make()->stop(); make()->run(); } }'),
  ],
  'make.php': [
    php('/** @return Base */ function make() {}'),
    php('/** @return Child */ function make() {}'),
    null,
  ],
  'vendor/lib/Root.php': [
    '<?php namespace Lib; class Root {}',
    '<?php namespace Lib; class Root { function stop() {} }',
    null,
  ],
  'vendor/composer/autoload_psr4.php': [PSR4, null],
  'composer.json': ['{"require": {"php": "^8.3"}}', '{"require": {"php": "^8.1"}}'],
  'phpstan.neon': [null, 'parameters:\n  phpLanguageExtensions: {mode: className}\n'],
  'phplx.json': [null, '{"rules": {"attributes/missing-override": {"skipVendor": true}}}'],
};

let sandbox: Sandbox;
afterEach(() => {
  vi.useRealTimers();
  sandbox.remove();
});

function put(path, text) {
  if (text === null) rmSync(join(sandbox.root, path), { force: true });
  else sandbox.write(path, text);
}

function start(files = Object.entries(VERSIONS).map(([path, [text]]) => [path, text])) {
  sandbox?.remove();
  sandbox = new Sandbox();
  for (const [path, text] of files) put(path, text);
}

function open(options, store = new DiskStore(sandbox.root)) {
  return openSession(new Project(sandbox.root, store), options);
}

async function report(options) {
  return formatJson(check(await open(options)), { folderInRepository: '' });
}

const cacheFiles = () =>
  readdirSync(join(sandbox.root, '.phplx-cache'))
    .filter((name) => name.endsWith('.cache'))
    .map((name) => join(sandbox.root, '.phplx-cache', name));

test('after any edits, fixes and partial runs, a warm run equals a cold one', async () => {
  const edit = fc.oneof(
    ...Object.entries(VERSIONS).map(([path, texts]) => ({
      weight: texts.length ** 2,
      arbitrary: fc.tuple(fc.constant(path), fc.constantFrom(...texts)),
    })),
  );
  const step = fc.record({
    edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
    before: fc.constantFrom('nothing', 'nothing', 'one file', 'preview', 'fix'),
  });
  const reports = new Set();
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 12, maxLength: 12 }),
    async (steps) => {
      start();
      for (const { edits, before } of steps) {
        for (const [path, text] of edits) put(path, text);
        if (before === 'one file') await report({ cache: true, paths: ['Service.php'] });
        if (before === 'preview' || before === 'fix') {
          const result = await fix(await open({ cache: true }), {
            accepts: SAFE_FIXES,
            isPreview: before === 'preview',
          });
          if (before === 'fix') saveChanges(sandbox.root, result);
        }
        const cold = await report({ cache: false });
        expect(await report({ cache: true })).toBe(cold);
        reports.add(cold);
      }
    },
  );
  await fc.assert(property, fuzzSettings(20261221, 35));
  // Equal reports would prove little if the edits hardly changed them.
  expect(reports.size).toBeGreaterThan(40);
});

/** The files that a warm run reads, once the clock has moved on from their last change. */
async function readsOfWarmRun() {
  const store = new DiskStore(sandbox.root);
  const read = vi.spyOn(store, 'read');
  check(await open({ cache: true }, store));
  return read.mock.calls.map(([path]) => path).filter((path) => /^\w+\.php$/.test(path));
}

test('a warm run reads only what a change concerns', async () => {
  start([
    ['A.php', php('class A { function a() {} }')],
    ['B.php', php('class B extends A {}')],
    ['C.php', php('class C {}')],
  ]);
  vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] });
  await report({ cache: true });
  expect(await readsOfWarmRun()).toEqual([]);
  put('A.php', php('class A { function a() { return 1; } }'));
  expect(new Set(await readsOfWarmRun())).toEqual(new Set(['A.php']));
  put('A.php', php('class A { function renamed() {} }'));
  expect(await readsOfWarmRun()).not.toContain('C.php');
});

test('a search of all files is redone only when its answer may change', async () => {
  start([
    ['composer.json', '{"autoload": {"psr-4": {"App\\\\": ""}}}'],
    ['A.php', '<?php namespace App; /** @param Old $old */ function take($old) {}'],
    ['B.php', php('class B {}')],
    ['C.php', php('class C {}')],
  ]);
  vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] });
  expect(await report({ cache: true })).toContain('phpdoc/unknown-class');
  put('B.php', php('class B { }'));
  expect(await readsOfWarmRun()).not.toContain('C.php');
  put('B.php', php('class B {} class_alias(B::class, App\\Old::class);'));
  expect(await report({ cache: true })).not.toContain('phpdoc/unknown-class');
  put('B.php', php('class B {}'));
  expect(await report({ cache: true })).toContain('phpdoc/unknown-class');
});

test('a run on one file of many saves nothing, until much is out of date', async () => {
  const numbers = Array.from({ length: 400 }, (_, number) => number);
  start(numbers.map((number) => [`C${number}.php`, php(`class C${number} {}`)]));
  vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] });
  await report({ cache: true });
  const saved = () => readFileSync(cacheFiles()[0], 'latin1');
  const before = saved();
  const editAndCheck = (number) => {
    put(`C${number}.php`, php(`class C${number} { }`));
    return report({ cache: true, paths: [`C${number}.php`] });
  };
  await editAndCheck(0);
  expect(saved()).toBe(before);
  for (const number of [1, 2, 3]) await editAndCheck(number);
  expect(saved()).not.toBe(before);
});

test('an edit that keeps the size and the time of a file is seen', async () => {
  const base = (method) => php(`class Base { function ${method}() {} }`);
  start([
    ['Base.php', base('run')],
    ['Child.php', VERSIONS['Child.php'][0]],
    ['composer.json', VERSIONS['composer.json'][0]],
  ]);
  utimesSync(join(sandbox.root, 'Base.php'), 1000, 1000);
  expect(await report({ cache: true })).toContain('overrides Base::run()');
  put('Base.php', base('fly'));
  utimesSync(join(sandbox.root, 'Base.php'), 1000, 1000);
  expect(await report({ cache: true })).not.toContain('overrides');
});

test.each([
  ['cut short', (file) => writeFileSync(file, readFileSync(file).subarray(0, 200))],
  ['empty', (file) => writeFileSync(file, '')],
  ['lengthened', (file) => appendFileSync(file, '\nmore')],
  [
    'altered',
    (file) =>
      writeFileSync(
        file,
        readFileSync(file, 'latin1').replaceAll('overrides', 'underride'),
        'latin1',
      ),
  ],
])('a cache that is %s costs only time', async (_, damage) => {
  start();
  put('Base.php', VERSIONS['Base.php'][1]);
  const expected = await report({ cache: true });
  expect(expected).toContain('overrides');
  for (const file of cacheFiles()) damage(file);
  expect(await report({ cache: true })).toBe(expected);
});

test('a cache that cannot be written costs only time', async () => {
  start();
  put('.phplx-cache', 'a file, where the folder should be');
  expect(await report({ cache: true })).toBe(await report({ cache: false }));
});

test('of two runs at once, the one that saves last leaves a true cache', async () => {
  start();
  const earlier = await open({ cache: true });
  put('Base.php', VERSIONS['Base.php'][1]);
  const expected = await report({ cache: true });
  check(earlier);
  expect(await report({ cache: true })).toBe(expected);
});

test('a file that changes under a warm run is not fixed by stale offsets', async () => {
  start();
  put('Base.php', VERSIONS['Base.php'][1]);
  await report({ cache: true });
  const session = await open({ cache: true });
  put('Child.php', `<?php\n// moved\n${VERSIONS['Child.php'][0].slice(5)}`);
  const { changes, skipped } = await fix(session, { accepts: SAFE_FIXES });
  expect(changes).toEqual([]);
  expect(skipped).toMatchObject([
    { path: 'Child.php', reason: expect.stringContaining('changed during the run') },
  ]);
});

test('it ignores itself in git, and keeps only a few files', async () => {
  start();
  for (let index = 0; index < 9; index++) {
    put('phplx.json', JSON.stringify({ exclude: [`folder${index}`] }));
    await report({ cache: true });
  }
  expect(sandbox.read('.phplx-cache/.gitignore')).toBe('*\n');
  expect(cacheFiles()).toHaveLength(10);
});

test('a search that a change concerns reads only the changed file again', async () => {
  const reader = (name) => php(`file_get_contents(__DIR__ . '/${name}');`);
  start([
    ['composer.json', VERSIONS['composer.json'][0]],
    ['A.php', php('class A { function a() {} }')],
    ['B.php', php('class B extends A { function a() {} }')],
    ['C.php', reader('Other.php')],
    ['D.php', reader('Another.php')],
  ]);
  const grade = async () => JSON.parse(await report({ cache: true })).findings[0].fix;
  vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] });
  expect(await grade()).toBe('safe');
  put('C.php', reader('B.php'));
  expect(new Set(await readsOfWarmRun())).toEqual(new Set(['C.php']));
  expect(await grade()).toBe('unsafe');
  put('C.php', php(''));
  expect(await grade()).toBe('safe');
  put('E.php', reader('B.php'));
  expect(await grade()).toBe('unsafe');
  put('E.php', null);
  expect(await grade()).toBe('safe');
});

const FAMILY = [
  ['composer.json', VERSIONS['composer.json'][0]],
  ['A.php', php('class A { const FAR = 1e999; function a() {} }')],
  ['B.php', php('class B extends A { const NONE = -0.0; function b() {} }')],
  ['C.php', php('class C extends B {}')],
];

test('the classes above a changed file come from the cache, just as they were', async () => {
  start(FAMILY);
  vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] });
  // The first fix makes phplx search all files for code that could observe it.
  put('C.php', php('class C extends B { function b() { return; } }'));
  await report({ cache: true });
  put('C.php', php('class C extends B { function b() {} }'));
  expect(await readsOfWarmRun()).not.toContain('B.php');
  const summaries = async (cache) => {
    const { index } = (await open({ cache })).workspace.symbols;
    return ['A.php', 'B.php', 'C.php'].map((path) => index.summaryOf(path));
  };
  expect(await summaries(true)).toStrictEqual(await summaries(false));
});

test.each([
  ['altered', (bytes) => bytes.replace('"name":"b"', '"name":"x"')],
  ['cut short', (bytes) => bytes.slice(0, 60)],
  ['of a huge count', (bytes) => `${bytes.slice(0, 8)}\xff\xff\xff\x7f${bytes.slice(12)}`],
  ['of a negative count', (bytes) => `${bytes.slice(0, 8)}\xff\xff\xff\xff${bytes.slice(12)}`],
])('stored summaries that are %s cost only time', async (_, damage) => {
  start(FAMILY);
  await report({ cache: true });
  const file = cacheFiles().find((path) => path.includes('summaries-'));
  const bytes = readFileSync(file, 'latin1');
  expect(damage(bytes)).not.toBe(bytes);
  writeFileSync(file, damage(bytes), 'latin1');
  put('C.php', php('class C extends B { function b() {} }'));
  expect(await report({ cache: true })).toContain('overrides B::b()');
});
