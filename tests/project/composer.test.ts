import { expect, test } from 'vitest';
import { type Files, projectIn, sandboxOf } from './sandboxes.ts';

const projectOf = (files: Files) => projectIn(sandboxOf(files));

test.each([
  ['^8.3', 803],
  ['~8.2.4', 802],
  ['>=8.1', 801],
  ['>= 8.1, < 8.5', 801],
  ['<8.5 >=8.2', 802],
  ['>8.2', 802],
  ['>8.2.99', 802],
  ['8.3.*', 803],
  ['8.x', 800],
  ['8.3.x-dev', 803],
  ['v8.3.1', 803],
  ['=8.4.0', 804],
  ['8.1 - 8.4', 801],
  ['^8.3 || ^8.1', 801],
  ['~8.3.0|~8.2.0', 802],
  ['^7.4 || ^8.0', 704],
  ['>=5.3.3', 503],
  ['<8.0', 503],
  ['^8.4@dev', 804],
  ['>=8.3.0-RC1', 803],
  ['>=8.2 !=8.2.1', 802],
  ['^9', 805],
  ['*', undefined],
  ['nonsense', undefined],
])('the constraint "%s" starts at PHP %s', (php, expected) => {
  expect(projectOf({ 'composer.json': { require: { php } } }).composer?.phpVersion).toBe(expected);
});

test.each([
  [{ config: { platform: { php: '8.3.2' } } }, 803],
  [{ require: { php: '^8.1' }, config: { platform: { php: '8.3.2' } } }, 801],
  [{ require: { php: '^8.3' }, config: { platform: { php: false } } }, 803],
  [{ require: { 'php-64bit': '^8.2' } }, 802],
  [{ require: [] }, 800],
])('%j runs on PHP %i', (manifest, expected) => {
  expect(projectOf({ 'composer.json': manifest }).phpVersion).toBe(expected);
});

test('the flag beats the configuration, which beats Composer', () => {
  const sandbox = sandboxOf({
    'composer.json': { require: { php: '^8.1' } },
    'phplx.json': { phpVersion: '8.2' },
  });
  expect(projectIn(sandbox).phpVersionOf('a.php')).toBe(802);
  expect(projectIn(sandbox, { phpVersion: 804 }).phpVersionOf('a.php')).toBe(804);
});

test('each package of a repository has its own PHP, dependencies and vendor folder', () => {
  const project = projectOf({
    'composer.json': { require: { php: '^8.3' } },
    'old/composer.json': { require: { php: '^7.4', 'a/b': '*' }, config: { 'vendor-dir': 'lib' } },
    'old/lib/a/b/composer.json': { require: { 'c/d': '*' } },
    'older/composer.json': {},
    'tests/data/composer.json': '{ broken',
  });
  const paths = ['a.php', 'old/a.php', 'older/a.php', 'tests/data/a.php'];
  expect(paths.map((path) => project.phpVersionOf(path))).toEqual([803, 704, 803, 803]);
  expect([project.uses('a/b'), project.uses('c/d')]).toEqual([true, false]);
  expect(project.files).not.toContain('old/lib/a/b/composer.json');
});

test.each<[string, string | undefined, boolean | undefined]>([
  ['^0.4', undefined, true],
  ['^0.3', undefined, false],
  ['^0.3 || ^0.4', undefined, undefined],
  ['dev-main', 'dev-main', undefined],
  ['*', 'v0.4.0', true],
  ['*', '0.3.9', false],
  ['*', '0.10.x-dev', undefined],
  ['0.5.x-dev', '0.5.x-dev', true],
])('required as %s and locked at %s, is it 0.4: %s', (constraint, version, expected) => {
  const { composer } = projectOf({
    'composer.json': { 'require-dev': { 'a/b': constraint } },
    'composer.lock': { 'packages-dev': version ? [{ name: 'a/b', version }] : [] },
  });
  expect(composer?.hasAtLeast('a/b', [0, 4, 0])).toBe(expected);
  expect(composer?.isInstalled).toBe(false);
});

test('what is installed beats the lock file, in the formats of Composer 1 and 2', () => {
  const packages = [{ name: 'a/b', version: '2.0.0' }];
  for (const installed of [packages, { packages }]) {
    const { composer } = projectOf({
      'composer.json': {},
      'composer.lock': { packages: [{ name: 'a/b', version: '1.0.0' }] },
      'vendor/composer/installed.json': installed,
    });
    expect(composer?.installedVersionOf('a/b')).toBe('2.0.0');
  }
});

test('every style of autoloading names its paths', () => {
  const autoload = {
    'psr-4': { 'App\\': ['src/', './lib'] },
    'psr-0': { Old_: 'old' },
    classmap: ['db/'],
    files: ['f.php'],
  };
  expect(projectOf({ 'composer.json': { autoload } }).composer?.autoload('autoload')).toEqual({
    namespaces: ['App', 'Old_'],
    paths: ['src', 'lib', 'old', 'db', 'f.php'],
  });
});

const MANIFEST = '{"require": {"php": "^8.3"}}';

test.each([
  ['a byte-order mark', `\xef\xbb\xbf${MANIFEST}`],
  ['a name in Latin-1', MANIFEST.replace('{', '{"name": "caf\xe9", ')],
  ['UTF-16', Buffer.from(`\ufeff${MANIFEST}`, 'utf16le').toString('latin1')],
  ['comments and a trailing comma', `// Ours.\r\n${MANIFEST.replace('}', ',}')}`],
])('a manifest with %s is read', (_, bytes) => {
  expect(projectOf({ 'composer.json': bytes }).phpVersion).toBe(803);
});

test.each([
  ['{\n"require" {}}', 'composer.json:2: this is not valid JSON (colon expected).'],
  ['{"name": "\x95\x5c"}', 'composer.json:1: this is not UTF-8; save the file as UTF-8.'],
  ['[]', 'composer.json: the file must hold a JSON object.'],
])('the manifest %j is an error', (bytes, message) => {
  expect(() => projectOf({ 'composer.json': bytes })).toThrow(message);
});

test('a configuration in a code page is an error, since its strings can go into code', () => {
  const files = { 'phplx.json': '{\n"exclude": ["caf\xe9"]}' };
  expect(() => projectOf(files)).toThrow('phplx.json:2: this is not UTF-8');
});
