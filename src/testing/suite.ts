import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importModule } from '#syntax';
import type { MessageFormat } from './contract.ts';
import { type FixtureLocation, findFixtures, readFixture } from './fixture.ts';
import { type FixtureOptions, type Passed, runFixture } from './run-fixture.ts';

export interface FixtureCase {
  /** `pack/rule/fixture` */
  name: string;
  run(): Promise<Passed>;
}

/** Every fixture below a folder, for any test runner: `for (const c of cases) test(c.name, c.run)`. */
export function fixtureCases(folder: string, options: FixtureOptions): FixtureCase[] {
  return findFixtures(folder).map((location) => ({
    name: nameOf(location),
    run: () => runAt(location, options),
  }));
}

export function nameOf({ rule, path }: FixtureLocation): string {
  return `${rule}/${basename(path)}`;
}

export async function runAt(location: FixtureLocation, options: FixtureOptions): Promise<Passed> {
  const message = options.message ?? (await messageFormatOf(location));
  return runFixture(readFixture(location), { ...options, message });
}

/** The default export of a `message.js` beside the rule's fixtures. */
async function messageFormatOf({ path }: FixtureLocation): Promise<MessageFormat | undefined> {
  const file = join(dirname(path), 'message.js');
  if (!existsSync(file)) return undefined;
  return (await importModule<{ default: MessageFormat }>(pathToFileURL(file).href)).default;
}
