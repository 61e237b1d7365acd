/**
 * Editing a docblock can change what a program does, if a library such as a serializer reads the
 * docblock at run time.
 */
import { type Edit, type Fix, graded, type TransformContext } from '#editing';
import { toBytes } from '#syntax';
import { projectFilesReadingDocblocks } from './project-readers.ts';

/**
 * These take names and types from docblocks at run time. Some depend on how a type is spelled, so
 * even turning `User[]` into `array<User>` can matter.
 */
const DOCBLOCK_READING_PACKAGES = [
  'netresearch/jsonmapper',
  'api-platform/core',
  'api-platform/laravel',
  'api-platform/symfony',
  'cuyz/valinor',
  'danog/advanced-json-rpc',
  'dedoc/scramble',
  'felixfbecker/advanced-json-rpc',
  'jms/serializer',
  'jms/serializer-bundle',
  'luracast/restler',
  'magento/framework',
  'magento/product-community-edition',
  'magento/product-enterprise-edition',
  'nelmio/api-doc-bundle',
  'neos/flow',
  'phpdocumentor/reflection-docblock',
  'phpstan/phpdoc-parser',
  'spatie/laravel-data',
  'symfony/property-info',
  'symfony/type-info',
  'thecodingmachine/graphqlite',
  'typo3/cms-extbase',
  'zircote/swagger-php',
  ...['soap', 'xmlrpc', 'json-server', 'server'].flatMap((name) => [
    `laminas/laminas-${name}`,
    `zendframework/zend-${name}`,
  ]),
];

/**
 * Grades edits to a docblock: safe, unless the project or one of these packages reads docblocks.
 */
export function docblockFix(context: TransformContext<unknown>, ...edits: Edit[]): Fix {
  const { shared, sources } = context;
  const reader =
    requiredReaderOf(context) ??
    shared('own docblock readers', () => projectFilesReadingDocblocks(sources))[0];
  const caution = reader && `${reader} reads the types in docblocks while the program runs`;
  return graded(caution && toBytes(caution), edits);
}

/**
 * Only a package in the project's own `composer.json` counts. Psalm installs JsonMapper, for
 * example, but never gives it the project's classes.
 */
function requiredReaderOf({ project, file }: TransformContext<unknown>): string | undefined {
  const packages = project.packagesOf(file.path);
  return DOCBLOCK_READING_PACKAGES.find((name) =>
    packages.some((composer) => composer.constraintOf(name)),
  );
}
