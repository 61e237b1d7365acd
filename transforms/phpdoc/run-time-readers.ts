/** Where a docblock is part of the program's behaviour. */
import { type Edit, type Fix, graded } from '../../src/fixing/fix.ts';
import type { TransformContext } from '../../src/fixing/transform.ts';
import { type Sources, Unreadable } from '../../src/project/sources.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import { callPattern } from '../../src/syntax/call-pattern.ts';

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
  'spatie/laravel-data',
  'symfony/property-info',
  'thecodingmachine/graphqlite',
  'typo3/cms-extbase',
  'zircote/swagger-php',
  ...['soap', 'xmlrpc', 'json-server', 'server'].flatMap((name) => [
    `laminas/laminas-${name}`,
    `zendframework/zend-${name}`,
  ]),
];

const GETS_DOCBLOCK = callPattern(/\bgetDocComment/);
/** As in `'/@var\s+(\S+)/'` or `'/@(param|return)/'`. */
const TYPE_TAG = /@\W{0,3}(?:var|param|return)\b/;
/** With the parser of PHPStan or of phpDocumentor. */
const ASKS_FOR_TYPES = /get(?:Var|Param|Return)TagValues/i;
const ASKS_BY_NAME = /Tags(?:WithType)?ByName/i;
const TYPE_TAG_NAME = /^(?:var|param|return)$/;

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

function ownReaders(sources: Sources): string[] {
  return sources.phpFilesMatching(GETS_DOCBLOCK).filter((path) => {
    const file = sources.project.isVendor(path) ? undefined : sources.open(path);
    if (!file || file instanceof Unreadable) return false;
    const spells = (tag: RegExp) => file.nodesOf('string').some(({ value }) => tag.test(value));
    const asksByName = ASKS_BY_NAME.test(file.text) && spells(TYPE_TAG_NAME);
    return spells(TYPE_TAG) || asksByName || ASKS_FOR_TYPES.test(file.text);
  });
}
