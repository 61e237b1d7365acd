/**
 * Writes data/builtins.json from the reflection of PHP 8.0 to 8.5.
 * Usage: tsx scripts/builtins/generate.ts FOLDER PHP...
 * where FOLDER has @php-wasm/node-8-0 to node-8-5 installed, at the version that the tests use.
 * Those builds lack extensions such as intl and sodium. Each PHP is the command of a native build that has them.
 */

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { classKey, constantKey, functionKey } from '../../src/symbols/keys.ts';
import { PHP_VERSIONS, type PhpVersion } from '../../src/syntax/php-version.ts';
import { runPhp, startPhp } from '../../src/testing/wasm-php.ts';

const KEYS = { class: classKey, function: functionKey, constant: constantKey };

type Reflected = [kind: keyof typeof KEYS, name: string, lines: string[]];

interface Line {
  text: string;
  since: PhpVersion;
  until: PhpVersion;
}

const SCRIPT = fileURLToPath(new URL('reflect.php', import.meta.url));

async function reflectWasm(folder: string, version: PhpVersion): Promise<Reflected[]> {
  const entry = resolve(folder, `node_modules/@php-wasm/node-8-${version % 100}/index.js`);
  const php = await startPhp(pathToFileURL(entry).href);
  return JSON.parse(await runPhp(php, readFileSync(SCRIPT, 'utf8')));
}

function runNative(php: string, ...words: string[]): string {
  return execFileSync(php, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/**
 * Takes each extension from the newest native build that is not newer than this version, or else from
 * the oldest. A return type of another version may be wrong for this one, so it becomes a docblock.
 */
function reflectNative(commands: string[], version: PhpVersion): Reflected[] {
  const versionOf = (php: string) =>
    Number(runNative(php, '-r', 'echo PHP_MAJOR_VERSION * 100 + PHP_MINOR_VERSION;'));
  const distance = (php: string) =>
    versionOf(php) > version ? versionOf(php) : version - versionOf(php);
  const [php] = commands.toSorted((first, second) => distance(first) - distance(second));
  return php
    ? JSON.parse(runNative(php, SCRIPT, ...(distance(php) === 0 ? [] : ['--other-version'])))
    : [];
}

function addLine(lines: Line[], text: string, version: PhpVersion, isHeading: boolean): void {
  const same = lines.find((line) => line.text === text && line.until === version - 1);
  if (same) same.until = version;
  else lines.splice(isHeading ? 0 : lines.length, 0, { text, since: version, until: version });
}

const [folder, ...natives] = process.argv.slice(2);
if (!folder) throw new Error('Usage: tsx scripts/builtins/generate.ts FOLDER PHP...');
const fromWasm = new Map<PhpVersion, Reflected[]>();
for (const version of PHP_VERSIONS.filter((each) => each >= 800))
  fromWasm.set(version, await reflectWasm(folder, version));
const inWasm = new Set([...fromWasm.values()].flat().map(([kind, name]) => KEYS[kind](name)));

const symbols = new Map<string, { name: string; lines: Line[] }>();
for (const [version, own] of fromWasm) {
  const others = reflectNative(natives, version).filter(
    ([kind, name]) => !inWasm.has(KEYS[kind](name)),
  );
  for (const [kind, name, texts] of [...own, ...others]) {
    const symbol = symbols.get(KEYS[kind](name)) ?? { name, lines: [] };
    symbols.set(KEYS[kind](name), symbol);
    for (const [index, text] of texts.entries()) addLine(symbol.lines, text, version, index === 0);
  }
}
const rows = [...symbols].map(([key, { name, lines }]) => {
  const spelt = lines.map(({ text, since, until }) => `${since}-${until} ${text}`);
  return `${JSON.stringify(key)}:${JSON.stringify([name, ...spelt])}`;
});
writeFileSync(
  new URL('../../data/builtins.json', import.meta.url),
  `{\n${rows.sort().join(',\n')}\n}\n`,
);
process.exit(0);
