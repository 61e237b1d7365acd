import { expect, test } from 'vitest';
import { dataOf } from '#formats';
import { phpStanParameter, Sources } from '#project';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { type Files, projectIn, sandboxOf } from './sandboxes.ts';

const setting = (value: string) => `parameters:\n\tshop:\n\t\tcolour: ${value}\n`;
const including = (...paths: string[]) => `includes: [${paths.join(', ')}]\n`;

test.each<[string, Files, unknown[]]>([
  [
    'from the first file that PHPStan looks for',
    { 'phpstan.neon': setting('red'), 'phpstan.neon.dist': setting('blue') },
    ['red'],
  ],
  [
    'from included files first, which may include each other',
    {
      'phpstan.dist.neon': setting('red') + including('tools/a.neon', 'lost.neon'),
      'tools/a.neon': including('b.neon', '../phpstan.dist.neon'),
      'tools/b.neon': setting('blue'),
    },
    ['blue', 'red'],
  ],
  [
    'through the parameters that name a folder',
    {
      'phpstan.neon': including('tools/a.neon'),
      'tools/a.neon': including('%currentWorkingDirectory%/b.neon', '%rootDir%/../../../c.neon'),
      'b.neon': setting('red'),
      'c.neon': setting('blue'),
    },
    ['red', 'blue'],
  ],
  [
    'without what a key with "!" replaces',
    {
      'phpstan.neon': `${including('a.neon')}parameters: {shop!: {colour: red}}`,
      'a.neon': setting('blue'),
    },
    ['red'],
  ],
  [
    "without comments, other sections and vendor's defaults",
    {
      'composer.json': {},
      'phpstan.neon': `${including('vendor/a.neon')}# parameters: {shop: {colour: red}}\nservices: {shop: {colour: green}}`,
      'vendor/a.neon': setting('blue'),
    },
    [],
  ],
  [
    'past an invalid file that does not mention it',
    { 'phpstan.neon': including('a.neon') + setting('red'), 'a.neon': 'includes: [' },
    ['red'],
  ],
])('a parameter is read %s', (_, files, expected) => {
  const sources = new Sources(projectIn(sandboxOf(files)), []);
  expect(phpStanParameter(sources, 'shop', 'colour').map(dataOf)).toEqual(expected);
});

test('an invalid file that holds a setting stops the run, and is named', () => {
  const { root } = projectWith({
    'phpstan.neon': 'parameters:\n\tphpLanguageExtensions:\n    mode: className\n',
    'a.php': `<?php class A { #[DaveLiddament\\PhpLanguageExtensions\\TestTag] function b() {} }
      function c(A $a) { $a->b(); }`,
  });
  expect(runPhplx(root, ['check'])).toMatchObject({
    status: 2,
    stderr:
      'error: phpstan.neon is not valid NEON on line 3 (its indentation mixes tabs and spaces), so its phpLanguageExtensions.mode cannot be read.\n',
  });
});
