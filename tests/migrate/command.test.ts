import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

const TEST = String.raw`<?php
class CartTest extends \PHPUnit\Framework\TestCase
{
    /** @group cart */
    public function testAdd() {}

    /** @large */
    public function testMany() {}

    /** @dataProvider items and more */
    public function testBad() {}
}
`;

function projectOn(phpunit: string) {
  return projectWith({
    'composer.json': { require: { php: '^8.2', 'phpunit/phpunit': phpunit } },
    'tests/CartTest.php': TEST,
  });
}

test('--list counts safe, unsafe and refused, and writes nothing', () => {
  const project = projectOn('^11.5');
  const { status, stdout } = runPhplx(project.root, ['migrate', '--list']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/migrate\/phpunit-annotations +1 +1 +1 +PHPUnit 12\n/);
  expect(project.read('tests/CartTest.php')).toBe(TEST);
  const list = JSON.parse(runPhplx(project.root, ['migrate', '--list', '--format', 'json']).stdout);
  expect(list.migrations).toEqual([
    { rule: 'migrate/phpunit-annotations', safe: 1, unsafe: 1, refused: 1, blocks: ['PHPUnit 12'] },
  ]);
});

test('the summary says which upgrade is still blocked', () => {
  const { status, stderr } = runPhplx(projectOn('^11.5').root, ['migrate']);
  expect(status).toBe(1);
  expect(stderr).toContain(
    'PHPUnit 12 is still blocked by 2 findings of migrate/phpunit-annotations.',
  );
});

test('a migration that waits for an upgrade is never "nothing to do"', () => {
  const project = projectOn('^9.6 || ^10.5');
  const { status, stderr } = runPhplx(project.root, ['migrate']);
  expect(status).toBe(0);
  expect(stderr).toContain(
    'Waiting for PHPUnit 10 (composer.json allows phpunit/phpunit ^9.6 || ^10.5):',
  );
  expect(stderr).not.toContain('nothing to do');
  expect(project.read('tests/CartTest.php')).toBe(TEST);
});

test('check and fix leave a migration off until it is named', () => {
  const project = projectOn('^11.5');
  expect(runPhplx(project.root, ['fix', '--unsafe']).status).toBe(0);
  expect(project.read('tests/CartTest.php')).toBe(TEST);
  const named = runPhplx(project.root, ['check', '--only', 'migrate/phpunit-annotations']);
  expect(named.stdout).toContain('relies on annotations');
});
