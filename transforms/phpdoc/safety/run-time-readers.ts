/** Where a docblock is part of the program's behaviour. */
import { type Edit, type Fix, graded, type TransformContext } from '#editing';
import { toBytes } from '#syntax';
import { ownReaders } from './project-readers.ts';

/** These take names and types from docblocks while the program runs. Some go by the spelling. */
const READERS = [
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

/** Safe, unless the project has such a reader. */
export function docblockFix(context: TransformContext<unknown>, ...edits: Edit[]): Fix {
  const { shared, sources } = context;
  const reader = libraryOf(context) ?? shared('own docblock readers', () => ownReaders(sources))[0];
  const caution = reader && `${reader} reads the types in docblocks while the program runs`;
  return graded(caution && toBytes(caution), edits);
}

/** Only a direct requirement counts: Psalm installs JsonMapper, but never gives it the project's classes. */
function libraryOf({ project, file }: TransformContext<unknown>): string | undefined {
  const packages = project.packagesOf(file.path);
  return READERS.find((name) => packages.some((composer) => composer.constraintOf(name)));
}
