import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Sandbox } from '../../src/testing/sandbox.ts';
import { type Files, projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

async function symbolsIn(sandbox: Sandbox, phpVersion = 803) {
  const session = await openSession(projectIn(sandbox, { phpVersion }), { packs: [] });
  return session.workspace.symbols;
}

function symbolsOf(code: string, phpVersion?: number) {
  return symbolsIn(sandboxOf({ 'f.php': `<?php ${code}` }), phpVersion);
}

/** As `composer dump-autoload` writes them. */
function composerMaps(folder: string, maps: Record<string, string>): Files {
  const head = '<?php\n$vendorDir = dirname(__DIR__);\n$baseDir = dirname($vendorDir);\n';
  return Object.fromEntries(
    Object.entries(maps).map(([name, entries]) => [
      `${folder}/composer/autoload_${name}.php`,
      `${head}return array(${entries});`,
    ]),
  );
}

const ACME_PSR4 = { psr4: String.raw`'Acme\\' => array($vendorDir . '/acme/src')` };
const ACME_CLIENT = '<?php namespace Acme; class Client {}';

describe('vendor', () => {
  const files = {
    'composer.json': {},
    ...composerMaps('vendor', {
      psr4: String.raw`'Acme\\' => array($vendorDir . '/none', $vendorDir . '/acme'), '' => array($vendorDir . '/any')`,
      namespaces: String.raw`'Twig_' => array($vendorDir . '/twig'), 'Old\\Lib' => array($vendorDir . '/old')`,
      classmap: `'Mapped' => $vendorDir . '/mapped.inc', 'Stale' => $vendorDir . '/gone.php'`,
      files: `'0e6d' => $vendorDir . '/functions.php'`,
    }),
    'vendor/acme/Http/Client.php': '<?php namespace Acme\\Http; class Client {}',
    'vendor/acme/Broken.php': '<?php namespace Acme; class Broken {',
    'vendor/acme/Misnamed.php': '<?php namespace Acme; class Other {}',
    'vendor/any/Fall/Back.php': '<?php namespace Fall; class Back {}',
    'vendor/twig/Twig/Node/Text.php': '<?php class Twig_Node_Text {}',
    'vendor/old/Old/Lib_X/A/B.php': '<?php namespace Old\\Lib_X; class A_B {}',
    'vendor/mapped.inc': '<?php class Mapped {}',
    'vendor/functions.php':
      "<?php class Eager {} if (true) { function tap() {} function strlen() {} } define('ON', 1);",
  };

  test.each([
    ['Acme\\Http\\Client', 'vendor/acme/Http/Client.php'],
    ['Fall\\Back', 'vendor/any/Fall/Back.php'],
    ['Twig_Node_Text', 'vendor/twig/Twig/Node/Text.php'],
    ['Old\\Lib_X\\A_B', 'vendor/old/Old/Lib_X/A/B.php'],
    ['Mapped', 'vendor/mapped.inc'],
    ['Eager', 'vendor/functions.php'],
  ])('%s is found in any letter case', async (name, path) => {
    const symbols = await symbolsIn(sandboxOf(files));
    const place = { origin: 'vendor', path };
    expect(symbols.findClass(name.toUpperCase())).toMatchObject({ name, place });
  });

  test('a stale, broken or misnamed file gives nothing', async () => {
    const symbols = await symbolsIn(sandboxOf(files));
    const names = ['Stale', 'Acme\\Broken', 'Acme\\Misnamed', 'Acme\\Absent'];
    expect(names.filter((name) => symbols.isClassDeclared(name))).toEqual([]);
  });

  test("functions and constants are found, and PHP's own beat a polyfill", async () => {
    const symbols = await symbolsIn(sandboxOf(files));
    expect(symbols.findFunction('TAP')?.place.origin).toBe('vendor');
    expect(symbols.findFunction('strlen')?.place.origin).toBe('builtin');
    expect(symbols.findConstant('ON')).toEqual({ kind: 'int', value: 1 });
    expect(symbols.findConstant('on')).toBeUndefined();
  });

  test.each([
    ['composer.json', { config: { 'vendor-dir': './lib/deps/' } }, 'lib/deps'],
    ['packages/a/composer.json', {}, 'packages/a/vendor'],
    ['phplx.json', {}, 'vendor'],
  ])('beside %s with %j, it is in %s', async (manifest, content, folder) => {
    const path = `${folder}/acme/src/Client.php`;
    const maps = composerMaps(folder, ACME_PSR4);
    const symbols = await symbolsIn(
      sandboxOf({ [manifest]: content, ...maps, [path]: ACME_CLIENT }),
    );
    expect(symbols.findClass('Acme\\Client')?.place).toEqual({ origin: 'vendor', path });
  });

  test("a linked path repository is the project's own inside it, and not outside", async () => {
    const outside = sandboxOf({ 'src/Client.php': ACME_CLIENT });
    for (const [target, origin] of [
      ['../packages/acme', 'project'],
      [outside.root, 'vendor'],
    ] as const) {
      const own: Files =
        origin === 'project' ? { 'packages/acme/src/Client.php': ACME_CLIENT } : {};
      const sandbox = sandboxOf({
        'composer.json': {},
        ...composerMaps('vendor', ACME_PSR4),
        ...own,
      });
      symlinkSync(target, join(sandbox.root, 'vendor/acme'));
      const { place } = (await symbolsIn(sandbox)).findClass('Acme\\Client') ?? {};
      expect(place).toEqual({ origin, path: expect.stringMatching(/src\/Client.php$/) });
    }
  });

  test('a damaged map is named, with the cure', async () => {
    const symbols = await symbolsIn(sandboxOf(composerMaps('vendor', { classmap: "'A' =>" })));
    expect(() => symbols.findClass('A')).toThrow(/autoload_classmap.php is damaged.*dump-autoload/);
  });
});

test.each([
  [704, [false, false, 'no']],
  [801, [true, false, 'no']],
  [803, [true, true, 'no']],
  [804, [true, true, 'yes']],
])('PHP %i has its own symbols', async (version, expected) => {
  const symbols = await symbolsOf('', version);
  expect([
    symbols.findClass('fiber') !== undefined,
    symbols.findFunction('json_validate') !== undefined,
    symbols.findClass('DateTime')?.methods.has('getMicrosecond'),
  ]).toEqual(expected);
});

describe('hierarchy', () => {
  test.each([
    ['class A extends b {} class B extends ArrayObject {}', 'countable', 'yes'],
    ['class A {}', 'Countable', 'no'],
    ['class A extends Missing {}', 'Missing', 'yes'],
    ['class A extends Missing {}', 'Countable', 'unknown'],
    ['class A { use Missing; }', 'Countable', 'no'],
    ['class A { use Missing; }', 'Stringable', 'unknown'],
    ['trait T { function __toString() {} } class A { use T; }', 'Stringable', 'yes'],
    ['enum A: int {}', 'UnitEnum', 'yes'],
    ['enum A {}', 'BackedEnum', 'no'],
    ['class A extends I {} interface I extends Countable {}', 'Countable', 'unknown'],
    ['class A extends B {} class B extends C {} class C extends B {}', 'Countable', 'unknown'],
    [
      'class A implements Countable {} class A implements Countable { const B = 1; }',
      'Countable',
      'yes',
    ],
    ['class A implements Countable {} class A {}', 'Countable', 'unknown'],
  ])('in "%s", is A a %s: %s', async (code, supertype, answer) => {
    expect((await symbolsOf(code)).findClass('A')?.isSubtypeOf(supertype)).toBe(answer);
  });

  test.each([
    'class A extends A {}',
    'interface A extends B {} interface B extends A {}',
    'trait A { use B; } trait B { use A; }',
    'class A {} interface A {}',
    "if (f()) { class_alias('B', 'A'); } else { class A {} }",
  ])('in "%s", A is declared but unknown', async (code) => {
    const symbols = await symbolsOf(code);
    expect([symbols.findClass('A'), symbols.isClassDeclared('A')]).toEqual([undefined, true]);
  });

  test('a chain of thousands of parents is no crash', async () => {
    const chain = Array.from({ length: 5000 }, (_, at) => `class C${at} extends C${at + 1} {}`);
    const symbols = await symbolsOf(chain.join('\n'));
    expect(symbols.findClass('C0')?.isComplete).not.toBe(true);
  });

  test('descendants come through parents, interfaces, traits and anonymous classes', async () => {
    const symbols = await symbolsOf(
      'trait T {} class A { use T; } class B extends A {} function f() { new class extends B {}; }',
    );
    const trait = symbols.findClass('T');
    expect(trait && symbols.descendantsOf(trait).map(String)).toEqual(['A', 'B', 'B@anonymous']);
  });
});

describe('members', () => {
  const traits = 'trait T { function m() {} } trait U { function m() {} }';

  test.each([
    ['class P { function m() {} } class A extends P { use T; }', 'yes', 'T'],
    ['class A { use T, U { U::m insteadof T; } }', 'yes', 'U'],
    ['trait V { function n() {} } class A { use V { n as M; } }', 'yes', 'V'],
    [
      'trait V { abstract function m(); } class P { use T; } class A extends P { use V; }',
      'yes',
      'T',
    ],
    ['class P { function m() {} } class A extends P { use Missing; }', 'yes', undefined],
    ['class A extends Missing {}', 'unknown', undefined],
    ['class A { function m() {} } class A {}', 'unknown', undefined],
    ['class A { function m(): int {} } class A { function m(): bool {} }', 'yes', undefined],
    ['class A {}', 'no', undefined],
  ])('in "%s", has A a method m: %s, from %s', async (code, answer, source) => {
    const methods = (await symbolsOf(`${traits} ${code}`)).findClass('A')?.methods;
    expect([methods?.has('m'), methods?.find('m')?.writtenIn.name]).toEqual([answer, source]);
  });

  test('constants resolve through each other, and a circle of them is unknown', async () => {
    const symbols = await symbolsOf(
      'namespace N; const X = "x"; class P { const B = X; } class A extends P { const C = self::B, D = self::D; }',
    );
    const resolved = (name: string) =>
      symbols.resolveValue({ kind: 'classConstant', class: 'n\\a', name });
    expect(resolved('C')).toEqual({ kind: 'string', value: 'x' });
    expect(resolved('D')).toEqual({ kind: 'unknown' });
  });
});

test.each([
  ["define('A', 1);", 'int'],
  ["namespace N; define('A', 1);", 'int'],
  ["defined('A') || define('A', 1);", 'unknown'],
  ["if (!defined('A')) { define('A', 1); }", 'unknown'],
])('the constant of %s is %s', async (code, kind) => {
  expect((await symbolsOf(code)).findConstant('A')?.kind).toBe(kind);
});
