/**
 * Runs the pack on the test data of phpstan-phpunit and rector-phpunit, and prints each difference.
 * Usage: tsx bench/phpunit/agreement.ts PHPSTAN_PHPUNIT_CHECKOUT RECTOR_PHPUNIT_CHECKOUT
 */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALL_FIXES } from '#engine';
import { BUILT_IN_PACKS } from '#packs';
import { check, fix, openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

const IMPOSSIBLE = ['phpunit/impossible-assertion'];
const PHPSTAN_TESTS: Record<string, string[]> = {
  AssertSameBooleanExpectedRuleTest: ['phpunit/same-with-keyword'],
  AssertSameNullExpectedRuleTest: ['phpunit/same-with-keyword'],
  AssertSameWithCountRuleTest: ['phpunit/same-with-count'],
  AssertSameMethodDifferentTypesRuleTest: [...IMPOSSIBLE, 'phpunit/redundant-assertion'],
  ImpossibleCheckTypeMethodCallRuleTest: [...IMPOSSIBLE, 'phpunit/redundant-assertion'],
};

const METHOD_CALL = 'CodeQuality/Rector/MethodCall';
const EQUALS = 'phpunit/equals-on-same-type';
const RECTOR_RULES: Record<string, string[]> = {
  [`${METHOD_CALL}/AssertSameBoolNullToSpecificMethodRector`]: ['phpunit/same-with-keyword'],
  [`${METHOD_CALL}/AssertCompareOnCountableWithMethodToAssertCountRector`]: [
    'phpunit/same-with-count',
    EQUALS,
  ],
  [`${METHOD_CALL}/AssertEqualsToSameRector`]: [EQUALS],
  'PHPUnit120/Rector/CallLike/CreateStubOverCreateMockArgRector': ['phpunit/mock-as-stub'],
  'PHPUnit120/Rector/ClassMethod/ExpressionCreateMockToCreateStubRector': ['phpunit/mock-as-stub'],
  'PHPUnit120/Rector/Class_/PropertyCreateMockToCreateStubRector': ['phpunit/mock-as-stub'],
};

const MANIFEST = '{ "require": { "php": "^8.4", "phpunit/phpunit": "^11.5" } }';
const CALLED = /\b(?:assert\w+|create(?:Mock|Stub))(?=\()/g;

const read = (...parts: string[]) => readFileSync(join(...parts), 'latin1');

async function inProject<Result>(
  files: [string, string][],
  only: string[],
  work: (session: Awaited<ReturnType<typeof openSession>>) => Result | Promise<Result>,
): Promise<Result> {
  const sandbox = new Sandbox([['composer.json', MANIFEST], ...files]);
  try {
    return await work(
      await openSession(new Project(sandbox.root, new DiskStore(sandbox.root)), {
        packs: BUILT_IN_PACKS,
        only,
      }),
    );
  } finally {
    sandbox.remove();
  }
}

/** By line. Calls on `self::` have a test of their own there, on the same data. */
async function compareWithPhpstan(checkout: string): Promise<void> {
  const folder = join(checkout, 'tests/Rules/PHPUnit');
  let [both, all] = [0, 0];
  for (const [name, only] of Object.entries(PHPSTAN_TESTS)) {
    const twin = name.replace('SameMethod', 'SameStaticMethod');
    const [first = '', second = ''] = [name, twin].map(
      (each) => read(folder, `${each}.php`).split('analyse(')[1],
    );
    const path = /data\/[\w-]+\.php/.exec(first)?.[0] ?? '';
    const theirs = new Set(
      [...`${first}${second}`.matchAll(/^\s+(\d+),$/gm)].map(([, line]) => Number(line)),
    );
    const code = read(folder, path);
    const { findings } = await inProject([['test.php', code]], only, check);
    const ours = new Set(findings.map(({ line }) => line));
    for (const line of new Set([...theirs, ...ours])) {
      all++;
      if (theirs.has(line) && ours.has(line)) both++;
      else
        console.log(
          ours.has(line) ? 'only phplx' : 'only PHPStan',
          `${path}:${line}`,
          code.split('\n')[line - 1]?.trim(),
        );
    }
  }
  console.log(`phpstan-phpunit: both report ${both} of the ${all} lines that either does`);
}

/** By the names that are called afterwards, with unsafe fixes too, since Rector grades none. */
async function compareWithRector(checkout: string): Promise<void> {
  let [agreed, all] = [0, 0];
  for (const [rule, only] of Object.entries(RECTOR_RULES)) {
    const folder = join(checkout, 'rules-tests', rule);
    const support = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => /^Source.*\.php$/.test(path))
      .map((path): [string, string] => [path, read(folder, path)]);
    for (const name of readdirSync(join(folder, 'Fixture')).filter((each) =>
      each.endsWith('.php.inc'),
    )) {
      const [before = '', wanted = before] = read(folder, 'Fixture', name).split(/^-----\n/m);
      const { changes } = await inProject([['test.php', before], ...support], only, (session) =>
        fix(session, { accepts: ALL_FIXES, reformat: false }),
      );
      const got = changes.find(({ diff }) => diff.path === 'test.php')?.diff.after ?? before;
      const [theirs, ours] = [wanted, got].map((code) => code.match(CALLED)?.join(' '));
      all++;
      if (theirs === ours) agreed++;
      else console.log(`${rule.split('/').at(-1)}/${name}\n  Rector: ${theirs}\n  phplx:  ${ours}`);
    }
  }
  console.log(`rector-phpunit: ${agreed} of ${all} fixtures end with the same calls`);
}

const [phpstan, rector] = process.argv.slice(2);
if (!phpstan || !rector) throw new Error('Usage: agreement.ts PHPSTAN_PHPUNIT RECTOR_PHPUNIT');
await compareWithPhpstan(phpstan);
await compareWithRector(rector);
