import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { projectWith, runPhplx } from './run-phplx.ts';
import { CHILD, RULE, SAMPLE } from './sample.ts';

describe('explain', () => {
  test('alone, it lists the rules', () => {
    const { status, stdout } = runPhplx('.', ['explain']);
    expect(stdout).toContain(`\`${RULE}\` (fix): A method overrides`);
    expect(stdout).toContain('`migrate/package`');
    expect(status).toBe(0);
  });

  test('a rule has its reason, its fix, an example and its options', () => {
    const { stdout } = runPhplx('.', ['explain', 'missing-override']);
    expect(stdout).toMatch(
      /silently\s+stops[\s\S]*\nFix\.[\s\S]*\nBefore[\s\S]*\nAfter[\s\S]*Override/,
    );
    expect(stdout).toContain('`skipVendor` (boolean, default `false`)');
  });

  test('a mistyped rule names the nearest', () => {
    const { status, stderr } = runPhplx('.', ['explain', 'migrate/pakage']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('"migrate/package"?')]);
  });
});

describe('init', () => {
  test('writes a configuration that suits the project and that phplx takes', () => {
    const project = projectWith({ ...SAMPLE, 'tests/Unit/Fixtures/Bad.php': '<?php class {' });
    expect(runPhplx(project.root, ['init', '--php-version', '8.4']).status).toBe(0);
    const config = JSON.parse(project.read('phplx.json'));
    expect(config).toMatchObject({
      phpVersion: '8.4',
      exclude: ['tests/**/Fixtures'],
      rules: { attributes: true },
    });
    const schema = JSON.parse(project.read(config.$schema));
    expect(schema.definitions.rules.properties[RULE].anyOf[1].properties).toHaveProperty(
      'skipVendor',
    );
    expect(runPhplx(project.root, ['check']).status).toBe(1);
    expect(project.read('src/Queued.php')).toBe(CHILD);
  });

  test('replaces a configuration only when forced, and points at an installed schema', () => {
    const installed = 'node_modules/phplx/data/phplx.schema.json';
    const schema = readFileSync('data/phplx.schema.json', 'latin1');
    const project = projectWith({ ...SAMPLE, 'phplx.json': '{ broken', [installed]: schema });
    expect(runPhplx(project.root, ['init']).status).toBe(2);
    expect(project.read('phplx.json')).toBe('{ broken');
    runPhplx(project.root, ['init', '--force']);
    expect(JSON.parse(project.read('phplx.json')).$schema).toBe(`./${installed}`);
    expect(() => project.read('phplx.schema.json')).toThrow();
  });
});

test('the manual names each key of the configuration', () => {
  const page = readFileSync('docs/configuration.md', 'utf8');
  const { tests, ...keys } = JSON.parse(readFileSync('data/phplx.schema.json', 'utf8')).properties;
  const names = [
    ...Object.keys(keys),
    ...Object.keys(tests.properties).map((key) => `tests.${key}`),
  ];
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
