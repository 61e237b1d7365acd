/** Whatever the order of the files, and whatever stands in those that are not PHP, there is one clear answer. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, fix, SAFE_FIXES } from '../../src/engine/index.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { UsageError } from '../../src/project/usage-error.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import { RULE, SAMPLE } from '../cli/sample.ts';
import { fuzzSettings } from '../fuzz-settings.ts';
import { type Files, projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

const RUNS = fuzzSettings(11, 150);

const TANGLED = {
  'composer.json': { require: { php: '^8.3' } },
  'Port.php': '<?php interface Port { function open(); }',
  'Opens.php': '<?php trait Opens { function open() { $this->log(); } private function log() {} }',
  'Base.php': '<?php class Base implements Port { use Opens; private function idle() {} }',
  'Leaf.php': '<?php class Leaf extends Base { function open() {} private const UNUSED = 1; }',
  'Once.php': '<?php class Twice { function run() {} }',
  'Again.php': '<?php class Twice { function stop() {} }',
  'Below.php': '<?php class Below extends Twice { function run() {} }',
  'main.php': '<?php function go(Port $port) { $port->open(); } go(new Leaf());',
};

test('the result does not depend on the order of the files', async () => {
  const { root } = sandboxOf(TANGLED);
  async function resultFor(order: string[]) {
    const store = Object.assign(new DiskStore(root), { list: () => order });
    const session = await openSession(new Project(root, store), {
      only: ['attributes', 'dead-code'],
    });
    const { findings, changes, skipped } = await fix(session, { accepts: SAFE_FIXES });
    return {
      findings: findings.map(({ file, message }) => `${file}: ${message}`).sort(),
      texts: Object.fromEntries(changes.map(({ file, diff }) => [file, diff.after])),
      skipped,
    };
  }
  const paths = Object.keys(TANGLED).sort();
  const expected = await resultFor(paths);
  expect(expected.texts['Leaf.php']).toContain('#[\\Override]');
  const orders = fc.shuffledSubarray(paths, { minLength: paths.length });
  await fc.assert(
    fc.asyncProperty(orders, async (order) => {
      expect(await resultFor(order)).toEqual(expected);
    }),
    fuzzSettings(11, 15),
  );
});

const SAMPLES: Record<string, object> = {
  'phplx.json': {
    paths: ['src'],
    exclude: ['src/**/Old*'],
    extensions: ['php'],
    phpVersion: '8.3',
    baseline: 'known.json',
    fixtures: 'fixtures',
    tests: { recognizeBy: ['className'], namespaces: ['Tests'], exempt: true },
    settings: { drupal: { entityStorage: { node: 'Nodes' } } },
    rules: { psalm: false, [RULE]: { skipInterfaces: true } },
    overrides: [{ paths: ['src/Mailer.php'], rules: { attributes: false } }],
  },
  'phplx-baseline.json': {
    version: 1,
    findings: [{ file: 'src/Queued.php', rule: RULE, message: 'a', in: 'b', code: 'c', count: 2 }],
  },
  'composer.json': {
    name: 'acme/shop',
    require: { php: '^8.3', 'phpunit/phpunit': '^11' },
    config: { 'vendor-dir': 'vendor', platform: { php: '8.3.1' } },
    autoload: { 'psr-4': { 'App\\': ['src'] }, classmap: ['src'], files: ['src/Mailer.php'] },
    'autoload-dev': { 'psr-4': { 'Tests\\': 'tests' } },
  },
  // JSON is YAML too.
  'shop.services.yml': {
    services: {
      _defaults: { autowire: false },
      base: { abstract: true, calls: [['set', ['@clock']]], tags: [{ name: 'service_collector' }] },
      clock: { class: 'Clock', lazy: false },
      time: '@clock',
      till: { class: 'Till', parent: 'base', arguments: [] },
    },
  },
  'hero/block.json': {
    name: 'acme/hero',
    blockstudio: {
      attributes: [
        { id: 'cta', type: 'group', attributes: [{ id: 'url', type: 'select', options: ['a'] }] },
        {
          type: 'block',
          block: 'acme/hero',
          idStructure: 'a_{id}',
          overrides: { cta: { id: 'b' } },
        },
      ],
    },
  },
};

/** What makes phplx read a sample. */
const READERS: Record<string, Files> = {
  'shop.services.yml': {
    'shop.info.yml': 'type: module',
    'Till.php': "<?php class Clock {} class Till { function open() { Drupal::service('time'); } }",
  },
  'hero/block.json': { 'hero/index.php': "<?= $a['cta_url'] ?><bs:acme-heros />" },
};

const awkward = fc.constantFrom<unknown>(
  ...['', '.', '..', '/', '\0', '!', '[', '{a,', '(', '**', '\\', 'src', 'x'.repeat(70_000)],
  ...['__proto__', 'constructor', 1e15, -1, null, [], {}],
);

/** The text of a value with one part, or one key, replaced. */
function mutated(value: unknown): fc.Arbitrary<string> {
  const other = fc
    .oneof(awkward, awkward, fc.jsonValue({ maxDepth: 2 }))
    .map((each) => JSON.stringify(each));
  if (typeof value !== 'object' || value === null) return other;
  const isList = Array.isArray(value);
  const entries = Object.entries(value).map(([key, part]) => [
    JSON.stringify(key),
    JSON.stringify(part),
  ]);
  const spell = (parts: string[][]) =>
    isList ? `[${parts.map(([, part]) => part)}]` : `{${parts.map((pair) => pair.join(':'))}}`;
  const inner = Object.values(value).flatMap((part, index) => {
    const [key = '', text = ''] = entries[index] ?? [];
    const pairs = fc.oneof(
      { weight: 4, arbitrary: mutated(part).map((each) => [key, each]) },
      other.map((each) => [each, text]),
    );
    return pairs.map((pair) => spell(entries.with(index, pair)));
  });
  return fc.oneof(other, ...inner, ...inner);
}

function spliced(text: string): fc.Arbitrary<string> {
  return fc
    .tuple(fc.nat(text.length), fc.nat(4), fc.string({ unit: 'binary-ascii', maxLength: 3 }))
    .map(([at, length, bytes]) => text.slice(0, at) + bytes + text.slice(at + length));
}

test.each(Object.entries(SAMPLES))(
  'a damaged %s gives an answer or a clear error',
  async (path, sample) => {
    const sandbox = sandboxOf(READERS[path] ?? SAMPLE);
    async function expectAnswer(text: string): Promise<void> {
      sandbox.write(path, toBytes(text));
      try {
        const { skipped } = check(await openSession(projectIn(sandbox)));
        expect(skipped).toEqual([]);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
      }
    }
    sandbox.write(path, JSON.stringify(sample));
    expect(check(await openSession(projectIn(sandbox))).findings).toHaveLength(1);
    const texts = fc.oneof(
      { weight: 3, arbitrary: mutated(sample) },
      spliced(JSON.stringify(sample)),
    );
    await fc.assert(fc.asyncProperty(texts, expectAnswer), RUNS);
  },
);
