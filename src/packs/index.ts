import { usesBlockstudio } from '../../plugins/blockstudio/detect.ts';
import { usesDrupal } from '../../plugins/drupal/detect.ts';
import type { Pack } from '../api/pack.ts';
import type { Project } from '../project/project.ts';

function usesPest(project: Project): boolean {
  return project.uses('pestphp/pest') || project.files.includes('tests/Pest.php');
}

/** It can also come through a bridge, or as a PHAR. */
function usesPhpunit(project: Project): boolean {
  return (
    ['phpunit/phpunit', 'symfony/phpunit-bridge'].some((name) => project.uses(name)) ||
    ['phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml'].some((name) =>
      project.files.includes(name),
    ) ||
    usesPest(project)
  );
}

export const BUILT_IN_PACKS: readonly Pack[] = [
  {
    name: 'attributes',
    summary: 'Enforces the attributes of php-language-extensions, and `#[\\Override]`.',
    onByDefault: true,
    load: () => import('./attributes.ts'),
  },
  {
    name: 'migrate',
    summary: 'Replaces deprecated attributes.',
    onByDefault: true,
    load: () => import('./migrate.ts'),
  },
  {
    name: 'phpdoc',
    summary: 'Keeps docblocks true to the code.',
    onByDefault: true,
    load: () => import('./phpdoc.ts'),
  },
  {
    name: 'psalm',
    summary: "Enforces Psalm's tags, without Psalm.",
    onByDefault: true,
    load: () => import('./psalm.ts'),
  },
  {
    name: 'phpunit',
    summary: 'Better PHPUnit tests, with the same outcomes.',
    onByDefault: usesPhpunit,
    load: () => import('./phpunit.ts'),
  },
  {
    name: 'pest',
    summary: 'Finds and fixes mistakes in Pest tests.',
    onByDefault: usesPest,
    load: () => import('./pest.ts'),
  },
  {
    name: 'dead-code',
    summary: 'Finds and removes members that nothing uses.',
    onByDefault: false,
    load: () => import('./dead-code.ts'),
  },
  {
    name: 'adopt',
    summary: 'Turns tags, and the way that code is used, into attributes.',
    onByDefault: false,
    load: () => import('./adopt.ts'),
  },
  {
    name: 'power-of-ten',
    summary: 'The Power of Ten rules for safety-critical code.',
    onByDefault: false,
    load: () => import('../../plugins/power-of-ten/index.ts'),
  },
  {
    name: 'drupal',
    summary: 'Rules, types and fixes for Drupal.',
    onByDefault: usesDrupal,
    load: () => import('../../plugins/drupal/index.ts'),
  },
  {
    name: 'blockstudio',
    summary: 'Checks the templates, schemas and hooks of Blockstudio.',
    onByDefault: usesBlockstudio,
    load: () => import('../../plugins/blockstudio/index.ts'),
  },
];
