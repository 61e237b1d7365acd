/**
 * What is known of the packages that look at a project's code while it runs. phplx finds such code by
 * itself, in any package; these entries say where it can notice less than its code suggests. The first
 * entry that names a package counts.
 */

import type { KnownObserver } from '#safety';

/** They show or analyse code for a developer, and a program does not depend on what they see. */
const DEVELOPER_TOOLS = [
  ...[
    'symfony/var-dumper',
    'symfony/error-handler',
    'symfony/debug',
    'symfony/phpunit-bridge',
    'symfony/maker-bundle',
  ],
  ...[
    'psy/psysh',
    'laravel/tinker',
    'filp/whoops',
    'nunomaduro/collision',
    'tracy/tracy',
    'barryvdh/*',
  ],
  ...[
    'nikic/php-parser',
    'phpstan/phpstan',
    'phpstan/phpstan-*',
    'larastan/*',
    'vimeo/psalm',
    'psalm/*',
    'rector/*',
  ],
  ...['friendsofphp/php-cs-fixer', 'squizlabs/*', 'infection/*', 'phpbench/*'],
];

/** The usage providers of the dead-code pack know which members these reach. */
const FRAMEWORKS = [
  'symfony/*',
  'laravel/*',
  'illuminate/*',
  'doctrine/*',
  'phpunit/*',
  'pestphp/*',
  'mockery/*',
  'twig/*',
  'nesbot/carbon',
  'drupal/core',
];

function tools(kind: KnownObserver['kind']): KnownObserver {
  return { kind, packages: DEVELOPER_TOOLS, notices: 'nothing' };
}

export const DOCBLOCK_OBSERVERS: readonly KnownObserver[] = [
  tools('docblock'),
  // Some depend on how a type is spelled: Nette's container reads `Bell[]`, but not `array<Bell>`.
  {
    kind: 'docblock',
    notices: 'anything',
    packages: [
      ...[
        'netresearch/jsonmapper',
        'api-platform/*',
        'cuyz/valinor',
        '*/advanced-json-rpc',
        'dedoc/scramble',
      ],
      ...[
        'jms/serializer*',
        'luracast/restler',
        'magento/framework',
        'magento/product-*',
        'nelmio/api-doc-bundle',
      ],
      ...[
        'neos/flow',
        'nette/di',
        'phpdocumentor/reflection-docblock',
        'phpstan/phpdoc-parser',
        'spatie/laravel-data',
      ],
      ...[
        'symfony/property-info',
        'symfony/type-info',
        'thecodingmachine/graphqlite',
        'typo3/cms-extbase',
      ],
      ...[
        'zircote/swagger-php',
        '*/*-soap',
        '*/*-xmlrpc',
        'laminas/*-server',
        'zendframework/*-server',
      ],
    ],
  },
  // Annotations are classes, so their names start with a capital or have a namespace.
  {
    kind: 'docblock',
    packages: ['doctrine/annotations', 'drupal/core', 'symfony/routing'],
    notices: /^[A-Z]|\\/,
  },
  {
    kind: 'docblock',
    packages: ['phpunit/phpunit', 'pestphp/*', 'brianium/paratest', 'codeception/*'],
    notices: /^(?!(?:(?:phpstan|psalm)-.*|var|param|return|throws|inheritdoc|)$)/i,
  },
  {
    kind: 'docblock',
    packages: ['symfony/dependency-injection'],
    notices: /^(?:required|inheritdoc)$/i,
  },
  // league/commonmark brings them into every Laravel application, for its own configuration.
  { kind: 'docblock', packages: ['nette/schema', 'nette/utils'], notices: 'if required' },
  // They hash a class to notice that the container is stale, and describe services for `debug:container`.
  {
    kind: 'docblock',
    packages: ['symfony/config', 'symfony/framework-bundle'],
    notices: 'nothing',
  },
  // They copy a docblock into generated code, and act on nothing in it.
  {
    kind: 'docblock',
    packages: ['laravel/serializable-closure', 'opis/closure', 'nesbot/carbon'],
    notices: 'nothing',
  },
];

export const ATTRIBUTE_OBSERVERS: readonly KnownObserver[] = [
  tools('attributes'),
  // It hashes a class to notice that the container is stale.
  { kind: 'attributes', packages: ['symfony/config'], notices: 'nothing' },
  tools('type'),
  // `attributes/injectable-version` reads the configuration of these containers itself.
  { kind: 'type', packages: FRAMEWORKS, notices: 'named classes' },
];

export const MEMBER_OBSERVERS: readonly KnownObserver[] = [
  tools('member'),
  { kind: 'member', packages: FRAMEWORKS, notices: 'named classes' },
];

export const CLASS_OBSERVERS: readonly KnownObserver[] = [
  tools('objectClass'),
  { kind: 'objectClass', packages: FRAMEWORKS, notices: 'named classes' },
];
