/** What PHP must say of a fixture's result: it loads, and a safe fix prints the same. */
import { NEWEST_PHP, parsePhpVersion } from '#syntax';
import { fail } from './failure.ts';
import type { Directives } from './fixture.ts';
import { loadInPhp } from './load-in-php.ts';
import type { Php } from './php.ts';
import type { Sandbox } from './sandbox.ts';

interface Program {
  before: ReadonlyMap<string, string>;
  after: Sandbox;
  phpFiles: readonly string[];
}

/** Gives `false` where this PHP may be too old to judge. */
export async function verifyInPhp(
  php: Php,
  program: Program,
  directives: Directives,
  isChanged: boolean,
): Promise<boolean> {
  const stated = parsePhpVersion(directives['php-version'] ?? '');
  if (stated && stated > php.version) return false;
  const { unloadable, unsafe } = directives;
  const input = filesToLoad(program);
  const before = await loadInPhp(php, input, false);
  const mayBeTooOld = !stated && php.version < NEWEST_PHP;
  if (before.error && mayBeTooOld) return false;
  const output = new Map([...input.keys()].map((path) => [path, program.after.read(path)]));
  const after = isChanged ? await loadInPhp(php, output, true) : before;
  if (unloadable !== undefined) {
    if (!after.error) fail('It says --unloadable, but PHP loads it.');
    if (causeIn(before.error) !== causeIn(after.error))
      fail('PHP stops for another reason after the fix:', after.error);
  } else if (after.error) {
    const advice = `If it is meant for a newer PHP than ${php.name}, say so with --php-version.`;
    fail('PHP does not load the result:', after.error, ...(mayBeTooOld ? [advice] : []));
  } else if (!before.error && unsafe === undefined && before.output !== after.output) {
    fail('A safe fix changed what the files print:', before.output, 'became', after.output);
  }
  return true;
}

function filesToLoad({ before, phpFiles }: Program): Map<string, string> {
  const isLoaded = (path: string) =>
    phpFiles.includes(path) || /^vendor\/(?!composer\/).*\.php$/.test(path);
  return new Map([...before].filter(([path]) => isLoaded(path)));
}

function causeIn(error: string | undefined): string | undefined {
  return error?.replace(/ in \/.*/, '');
}
