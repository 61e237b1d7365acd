/** Where a docblock is part of the program's behaviour. */
import { type Edit, type Fix, graded } from '../../src/fixing/fix.ts';
import type { TransformContext } from '../../src/fixing/transform.ts';

/** These take names and types from docblocks while the program runs, and go by the spelling. */
const READERS = [
  'netresearch/jsonmapper',
  'danog/advanced-json-rpc',
  'felixfbecker/advanced-json-rpc',
  'luracast/restler',
  'magento/framework',
  'magento/product-community-edition',
  'magento/product-enterprise-edition',
  'neos/flow',
  'typo3/cms-extbase',
  'zircote/swagger-php',
  ...['soap', 'xmlrpc', 'json-server', 'server'].flatMap((name) => [
    `laminas/laminas-${name}`,
    `zendframework/zend-${name}`,
  ]),
];

/**
 * Safe, unless the project has such a reader. Only a direct requirement counts: Psalm installs
 * JsonMapper, but never gives it the project's classes.
 */
export function docblockFix({ project, file }: TransformContext<unknown>, ...edits: Edit[]): Fix {
  const packages = project.packagesOf(file.path);
  const reader = READERS.find((name) => packages.some((composer) => composer.constraintOf(name)));
  return graded(reader && `${reader} reads the types in docblocks while the program runs`, edits);
}
