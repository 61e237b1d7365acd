/**
 * Compares the pack with phpstan-drupal's test data.
 * Usage: tsx bench/drupal/agreement.ts <phpstan-drupal> <a project with vendor/drupal/core>
 */
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { BUILT_IN_PACKS } from '#packs';
import { check, openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import type { PhpFile } from '../../src/syntax/php-file.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';
import { describeType } from '../../src/types/model/describe.ts';
import { stringValueOf } from '../../src/types/model/type.ts';

const RULE_TESTS = {
  GlobalDrupalDependencyInjectionRuleTest: 'drupal/global-call',
  PluginManagerSetsCacheBackendRuleTest: 'drupal/uncached-plugin-manager',
};
const TYPE_DATA = [
  'container',
  'container-optional',
  'drupal-service-static',
  'entity-type-manager',
  'synthetic',
].map((name) => `tests/src/Type/data/${name}.php`);

const [peer, drupal] = process.argv.slice(2).map((folder) => resolve(folder));
if (!peer || !drupal)
  throw new Error('Name the folders of phpstan-drupal and of a Drupal project.');

/** Each `yield` of a test names a file, and then the lines of its errors. */
const cases = Object.entries(RULE_TESTS).flatMap(([test, rule]) =>
  readFileSync(join(peer, `tests/src/Rules/${test}.php`), 'utf8')
    .split('yield')
    .slice(1)
    .map((text) => ({
      rule,
      path: join('tests/src/Rules', /__DIR__ \. '(.+?)'/.exec(text)?.[1] ?? ''),
      lines: [...text.matchAll(/^\s+(\d+),?$/gm)].map(([, line]) => Number(line)),
    })),
);

const sandbox = new Sandbox([['composer.json', '{"require": {"drupal/core": "*"}}']]);
try {
  const { root } = sandbox;
  for (const path of [
    'tests/fixtures/drupal/modules',
    ...TYPE_DATA,
    ...cases.map((each) => each.path),
  ])
    cpSync(join(peer, path), join(root, path), { recursive: true });
  cpSync(
    join(peer, 'tests/fixtures/config/phpunit-drupal-phpstan.neon'),
    join(root, 'phpstan.neon'),
  );
  symlinkSync(join(drupal, 'vendor'), join(root, 'vendor'));
  const session = await openSession(new Project(root, new DiskStore(root)), {
    packs: BUILT_IN_PACKS,
    only: ['drupal'],
  });
  const { findings } = check(session);
  for (const { rule, path, lines } of cases) {
    const found = findings.filter((each) => each.rule === rule && each.file === path);
    compare(basename(path), lines.join(), found.map(({ line }) => line).join());
  }
  for (const path of TYPE_DATA) {
    const file = session.workspace.sources.open(path) as PhpFile;
    const types = session.workspace.analysis.typesOf(file);
    for (const call of file.nodesOf('call')) {
      const [expected, actual] = call.arguments.items.map(({ value }) => types.of(value));
      if (!expected || !actual) continue;
      const place = `${basename(path)}:${file.lineOf(call.start)}`;
      compare(place, stringValueOf(expected) ?? describeType(expected), describeType(actual));
    }
  }
} finally {
  sandbox.remove();
}

function compare(place: string, expected: string, actual: string): void {
  const detail = `the peer has "${expected}", phplx "${actual}"`;
  console.log(expected === actual ? `same     ${place}` : `differs  ${place}: ${detail}`);
}
