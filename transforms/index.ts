import {
  ATTRIBUTE_OBSERVERS,
  CLASS_OBSERVERS,
  DOCBLOCK_OBSERVERS,
  MEMBER_OBSERVERS,
} from '#frameworks/observers';
import { LIBRARY_PACKAGE } from '#frameworks/php-language-extensions/attributes';
import type { Pack } from '#pack';
import type { Project } from '#project';
import { usesBlockstudio } from '../rules/blockstudio/project/detect.ts';
import { DEAD_CODE_COMMAND } from '../rules/dead-code/command/dead-code-command.ts';
import { usesDrupal } from '../rules/drupal/site/detect.ts';

function hasFile({ files, folder }: Project, name: string): boolean {
  return files.includes(name) || files.includes(`${folder}/${name}`);
}

function usesPest(project: Project): boolean {
  return project.uses('pestphp/pest') || hasFile(project, 'tests/Pest.php');
}

/** It can also come through a bridge, or as a PHAR. */
function usesPhpunit(project: Project): boolean {
  return (
    ['phpunit/phpunit', 'symfony/phpunit-bridge'].some((name) => project.uses(name)) ||
    ['phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml'].some((name) =>
      hasFile(project, name),
    ) ||
    usesPest(project)
  );
}

export const BUILT_IN_PACKS: readonly Pack[] = [
  {
    name: 'attributes',
    summary: 'Enforces the attributes of php-language-extensions, and `#[\\Override]`.',
    onByDefault: true,
    knownPackages: [LIBRARY_PACKAGE],
    knownObservers: ATTRIBUTE_OBSERVERS,
    load: () => import('./attributes/index.ts'),
  },
  {
    name: 'migrate',
    summary: 'Replaces annotations and deprecated code with their successors.',
    onByDefault: true,
    load: () => import('./migrate/index.ts'),
  },
  {
    name: 'phpdoc',
    summary: 'Keeps docblocks true to the code.',
    onByDefault: true,
    knownObservers: DOCBLOCK_OBSERVERS,
    load: () => import('./phpdoc/index.ts'),
  },
  {
    name: 'psalm',
    summary: "Enforces Psalm's tags, without Psalm.",
    onByDefault: true,
    load: () => import('./psalm/index.ts'),
  },
  {
    name: 'phpunit',
    summary: 'Better PHPUnit tests, with the same outcomes.',
    onByDefault: usesPhpunit,
    knownObservers: CLASS_OBSERVERS,
    load: () => import('./phpunit/index.ts'),
  },
  {
    name: 'pest',
    summary: 'Finds and fixes mistakes in Pest tests.',
    onByDefault: usesPest,
    load: () => import('./pest/index.ts'),
  },
  {
    name: 'dead-code',
    summary: 'Finds and removes members that nothing uses.',
    onByDefault: false,
    command: DEAD_CODE_COMMAND,
    knownObservers: MEMBER_OBSERVERS,
    load: () => import('./dead-code/index.ts'),
  },
  {
    name: 'adopt',
    summary: 'Turns tags, and the way that code is used, into attributes.',
    onByDefault: false,
    load: () => import('./adopt/index.ts'),
  },
  {
    name: 'power-of-ten',
    summary: 'The Power of Ten rules for safety-critical code.',
    onByDefault: false,
    load: () => import('./power-of-ten/index.ts'),
  },
  {
    name: 'drupal',
    summary: 'Rules, types and fixes for Drupal.',
    onByDefault: usesDrupal,
    load: () => import('./drupal/index.ts'),
  },
  {
    name: 'blockstudio',
    summary: 'Checks the templates, schemas and hooks of Blockstudio.',
    onByDefault: usesBlockstudio,
    load: () => import('./blockstudio/index.ts'),
  },
];
