/**
 * Runs `phplx migrate --unsafe` on Rector's fixtures, and compares the attributes with those that they expect.
 * Usage: tsx bench/migrate/peer-fixtures.ts LIBRARIES FOLDER...
 *
 * LIBRARIES is a Composer project that has the libraries installed. Each folder holds `.php.inc` files with an input and
 * an output around `-----`. Layout, imports and the names of arguments are not compared.
 */
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { descendantsOf, type Node, PhpSyntaxError, parsePhp, shortName } from '#syntax';
import { PHPLX } from '../speed/measure.ts';

const [libraries, ...folders] = process.argv.slice(2).map((path) => resolve(path));
if (!libraries || folders.length === 0)
  throw new Error('Usage: tsx bench/migrate/peer-fixtures.ts LIBRARIES FOLDER...');

function wordOf(node: Node): string[] {
  if (node.kind === 'name') return [shortName(node.resolved).toLowerCase()];
  const isScalar = node.kind === 'string' || node.kind === 'int' || node.kind === 'float';
  return isScalar ? [shortName(String(node.value)).toLowerCase()] : [];
}

/** Each attribute, and each `new`, as the sorted names and scalars in it. */
function objectsIn(text: string): string {
  try {
    const file = parsePhp('fixture.php', text);
    const objects = [...file.nodesOf('attribute'), ...file.nodesOf('new')];
    return objects
      .map((node) => descendantsOf(node).flatMap(wordOf).sort().join(' '))
      .sort()
      .join('\n');
  } catch (error) {
    if (error instanceof PhpSyntaxError) return error.message;
    throw error;
  }
}

function verdictOn(fixture: string): string {
  const [input = '', expected = input] = readFileSync(fixture, 'latin1').split(/^-----\r?\n/m);
  const root = mkdtempSync(join(tmpdir(), 'phplx-peer-'));
  cpSync(join(libraries as string, 'composer.json'), join(root, 'composer.json'));
  symlinkSync(join(libraries as string, 'vendor'), join(root, 'vendor'));
  writeFileSync(join(root, 'FixtureTest.php'), input, 'latin1');
  const [node = '', ...words] = [...PHPLX, 'migrate', '--unsafe', '--no-cache', '--format', 'json'];
  const report = JSON.parse(spawnSync(node, words, { cwd: root, encoding: 'utf8' }).stdout);
  const result = readFileSync(join(root, 'FixtureTest.php'), 'latin1');
  rmSync(root, { recursive: true });
  if (objectsIn(result) === objectsIn(expected)) return 'agrees';
  const refusal = report.findings[0]?.refusal;
  if (refusal)
    return refusal.includes('was not found')
      ? 'needs a class that is not installed'
      : `refused: ${refusal}`;
  return result === input
    ? 'left alone'
    : `differs: ${JSON.stringify([objectsIn(result), objectsIn(expected)])}`;
}

for (const folder of folders) {
  const fixtures = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.php.inc'),
  );
  const verdicts = fixtures.map((name) => [name, verdictOn(join(folder, name))] as const);
  const kinds = verdicts.map(([, verdict]) => verdict.split(':')[0]);
  const counts = [...new Set(kinds)].map(
    (kind) => `${kinds.filter((each) => each === kind).length} ${kind}`,
  );
  console.log(`${folder}: ${counts.join(', ')}`);
  for (const [name, verdict] of verdicts)
    if (/^(?:refused|differs|left)/.test(verdict)) console.log(`  ${name}: ${verdict}`);
}
