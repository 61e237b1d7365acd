import { describe, expect, test } from 'vitest';
import { usesDrupal } from '../../rules/drupal/site/detect.ts';
import { ALL_FIXES, check, fix } from '../../src/engine/index.ts';
import type { PhpFile } from '../../src/syntax/php-file.ts';
import { describeType } from '../../src/types/model/describe.ts';
import { type Files, projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

const CORE = `<?php
  namespace { class Drupal {} }
  namespace Psr\\Container { interface ContainerInterface {} }
  namespace Drupal\\Core\\Entity { interface EntityTypeManagerInterface {} }`;

describe('finding Drupal', () => {
  test.each<[boolean, Files]>([
    [true, { 'composer.json': { require: { 'drupal/core-recommended': '^11' } } }],
    [true, { 'shop.info.yml': 'name: Shop\ntype: module\n' }],
    [true, { 'shop.info.yml': '\xef\xbb\xbftype: module\r\n' }],
    [false, { 'build.info.yml': 'type: release\n' }],
    [true, { 'shop.info.yml': '{ name: Shop, type: theme }' }],
    [false, { 'build.info.yml': 'notes: "a\n type: module"\n# type: module\n' }],
    [false, { 'core/lib/Kernel.php': '<?php' }],
  ])('is %s for %j', (expected, files) => {
    expect(usesDrupal(projectIn(sandboxOf(files)))).toBe(expected);
  });

  test.each(['', 'web/', 'docroot/'])('in "%s", with core ignored by git', async (root) => {
    const sandbox = sandboxOf({
      '.gitignore': `/${root}core\n`,
      [`${root}core/lib/Drupal.php`]: '<?php class Base { function __construct() { dpm(); } }',
      [`${root}themes/contrib/sky/sky.theme`]: '<?php dpm();',
      [`${root}themes/custom/own/own.theme`]:
        '<?php class Own extends Base { function __construct() {} }',
    });
    const { findings } = check(await openSession(projectIn(sandbox)));
    expect(findings).toMatchObject([
      { rule: 'drupal/missing-parent-constructor', file: `${root}themes/custom/own/own.theme` },
    ]);
  });
});

const SITE: Files = {
  'core/lib/Drupal.php': CORE,
  'core/core.services.yml': 'services:\n  clock: { class: Clock }\n  mail: { class: Mail }\n',
  'modules/shop/shop.info.yml': 'type: module\n',
  'modules/shop/shop.services.yml': `\xef\xbb\xbfservices:
    short: '@long'
    long: { alias: clock }
    base: { class: \\Shop\\Base, abstract: true }
    middle: { parent: base }
    child: { parent: middle }
    Shop\\Cart: ~
    loop: '@loop'
    variable: { class: '%cart.class%' }
    loud_mail: { class: LoudMail, decorates: mail }`,
  'modules/shop/tests/fake/fake.info.yml': 'type: module\n',
  'modules/shop/tests/fake/fake.services.yml': 'services:\n  clock: { class: FakeClock }\n',
  'modules/shop/src/Entity/Order.php': `<?php namespace Drupal\\shop\\Entity;
    use Drupal\\Core\\Entity\\Attribute\\ContentEntityType;
    #[ContentEntityType(id: self::ID, handlers: ['storage' => \\Orders::class])]
    class Order { const ID = 'order'; }`,
  'modules/shop/src/Entity/Zone.php': `<?php namespace Drupal\\shop\\Entity;
    /** @ConfigEntityType(entity_keys = {"id" = "code"}, id = "zone") */ class Zone {}`,
  'modules/shop/src/Entity/Item.php': `<?php namespace Drupal\\shop\\Entity;
    /** @ContentEntityType(id = "item", handlers = {"storage" = "Shop\\Items"}) */ class Item {}`,
  'phplx.json': { settings: { drupal: { entityStorage: { memo: 'Shop\\Memos' } } } },
  'phpstan.neon':
    'includes: [tools/drupal.neon]\nparameters:\n\tdrupal:\n\t\tentityMapping:\n\t\t\tnote:\n\t\t\t\tstorage: Shop\\Notes\n\tlevel: 1\n',
  'tools/drupal.neon':
    'parameters: {drupal: {entityMapping: {note: {storage: Old}, tag: {storage: Shop\\Tags}}}}',
};

test.each([
  ["Drupal::service('clock')", 'Clock'],
  ["Drupal::service('short')", 'Clock'],
  ["Drupal::service('child')", 'Shop\\Base'],
  ['Drupal::service(Shop\\Cart::class)', 'Shop\\Cart'],
  ["Drupal::service('mail')", 'LoudMail|Mail'],
  ["Drupal::service('kernel')", 'Drupal\\Core\\DrupalKernelInterface'],
  ["Drupal::service('base')", 'unknown'],
  ["Drupal::service('loop')", 'unknown'],
  ["Drupal::service('variable')", 'unknown'],
  ["Drupal::service('constructor')", 'unknown'],
  ["$container->get('clock')", 'Clock'],
  ["$container->get('clock', 2)", 'Clock|null'],
  ["$entities->get('clock')", 'unknown'],
  ["$entities->getStorage('order')", 'Orders'],
  ["$entities->getStorage('item')", 'Shop\\Items'],
  ["$entities->getStorage('zone')", 'Drupal\\Core\\Config\\Entity\\ConfigEntityStorage'],
  ["$entities->getStorage('note')", 'Shop\\Notes'],
  ["$entities->getStorage('tag')", 'Shop\\Tags'],
  ["$entities->getStorage('memo')", 'Shop\\Memos'],
  ["$entities->getStorage('code')", 'unknown'],
])('%s is %s', async (code, expected) => {
  const probe = `<?php function probe(
    Psr\\Container\\ContainerInterface $container,
    Drupal\\Core\\Entity\\EntityTypeManagerInterface $entities,
  ) { return ${code}; }`;
  const { workspace } = await openSession(projectIn(sandboxOf({ ...SITE, 'probe.php': probe })));
  const file = workspace.sources.open('probe.php') as PhpFile;
  const types = file
    .nodesOf('return')
    .flatMap(({ value }) =>
      value ? describeType(workspace.analysis.typesOf(file).of(value)) : [],
    );
  expect(types.join().split('|').sort().join('|')).toBe(expected);
});

test('a wrong setting is named', async () => {
  const sandbox = sandboxOf({ ...SITE, 'phplx.json': { settings: { drupal: { storage: 1 } } } });
  await expect(openSession(projectIn(sandbox))).rejects.toThrow(
    'phplx.json: there is no key "settings.drupal.storage"',
  );
});

test.each([
  '// Makes a new\nnew Till();',
  'new /* two\nlines */ Till();',
  'new // why\r\nTill();',
  'use Till as Desk; new Desk();',
  `new ${'/* a */ '.repeat(60)}($class); new Till();`,
])('a class is known to be built in %j', async (code) => {
  const sandbox = sandboxOf({
    'shop.info.yml': 'type: module\n',
    'shop.services.yml': 'services:\n  clock: { class: Clock }\n  till: { class: Till }\n',
    'Till.php': "<?php class Clock {} class Till { function open() { Drupal::service('clock'); } }",
    'main.php': `<?php ${code}`,
  });
  const { findings } = check(await openSession(projectIn(sandbox)));
  expect(findings).toMatchObject([{ refusal: expect.stringContaining('is built with new') }]);
});

describe('a services.yml as people save it', () => {
  const LINES = ['services:', '  clock:', '    class: Clock', '  till:', '    class: Till'];

  async function injectWith(services: string, info = 'type: module\n') {
    const sandbox = sandboxOf({
      'shop.info.yml': info,
      'shop.services.yml': services,
      'Till.php':
        "<?php class Clock {} class Till { function open() { Drupal::service('clock'); } }",
    });
    const { changes, findings } = await fix(await openSession(projectIn(sandbox)), {
      accepts: ALL_FIXES,
    });
    const text = changes.find(({ file }) => file === 'shop.services.yml')?.diff.after;
    return text ?? findings[0]?.refusal;
  }

  test.each(['\n', '\r\n', '\r'])('keeps the line ending %j', async (ending) => {
    const saved = (lines: string[]) => lines.map((line) => line + ending).join('');
    expect(await injectWith(saved(LINES))).toBe(saved([...LINES, "    arguments: ['@clock']"]));
  });

  const inUtf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').toString('latin1');

  test('in UTF-16 is named with that cause, and so is an info file', async () => {
    const services = LINES.join('\n');
    expect(await injectWith(inUtf16(services))).toMatch(/^shop.services.yml .* in UTF-16/);
    expect(await injectWith(services, inUtf16('type: module'))).toMatch(
      /^shop.info.yml .* in UTF-16/,
    );
  });

  test.each(['*lost', '&loop [*loop]'])('with the alias %s is named', async (value) => {
    const services = [...LINES, `    calls: ${value}`].join('\n');
    expect(await injectWith(services)).toMatch(/on line 6 .* the alias \*lo/);
  });

  test.each([
    ['{ <<: *base }', "{ arguments: ['@clock'], <<: *base }"],
    ['{ class: *class }', "{ arguments: ['@clock'], class: *class }"],
  ])('gets the argument in the entry %s, not at its anchor', async (before, after) => {
    const withEntry = (entry: string) =>
      `parameters: { base: &base { class: &class Till } }\nservices:\n  clock: { class: Clock }\n  till: ${entry}\n`;
    expect(await injectWith(withEntry(before))).toBe(withEntry(after));
  });

  test('may use one anchor often', async () => {
    const users = Array.from({ length: 200 }, (_, index) => `  user${index}: *shared`);
    const services = [...LINES, '  first: &shared { class: Clock }', ...users].join('\n');
    expect(await injectWith(services)).toContain("arguments: ['@clock']");
  });
});
