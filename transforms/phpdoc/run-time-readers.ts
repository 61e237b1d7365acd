/** Where a docblock's types are part of the program's behaviour. */
import type { TransformContext } from '../../src/fixing/transform.ts';

/** These take types from docblocks while the program runs, and know only some ways to spell them. */
const READERS = [
  'netresearch/jsonmapper',
  ...['soap', 'xmlrpc', 'json-server', 'server'].flatMap((name) => [
    `laminas/laminas-${name}`,
    `zendframework/zend-${name}`,
  ]),
];

/** Only a direct requirement counts: Psalm installs JsonMapper, but never gives it the project's classes. */
export function runTimeCaution({ project, file }: TransformContext<unknown>): string | undefined {
  const packages = project.packagesOf(file.path);
  const reader = READERS.find((name) => packages.some((composer) => composer.constraintOf(name)));
  return reader && `${reader} reads the types in docblocks while the program runs`;
}
