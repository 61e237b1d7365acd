/**
 * Writes data/builtins.json from the reflection of PHP 8.0 to 8.5.
 * Usage: tsx scripts/builtins/generate.ts FOLDER
 * where FOLDER has @php-wasm/node-8-0 to node-8-5 installed, at the version that the tests use.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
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

async function reflect(folder: string, version: PhpVersion): Promise<Reflected[]> {
  const entry = resolve(folder, `node_modules/@php-wasm/node-8-${version % 100}/index.js`);
  const php = await startPhp(pathToFileURL(entry).href);
  return JSON.parse(
    await runPhp(php, readFileSync(new URL('reflect.php', import.meta.url), 'utf8')),
  );
}

function addLine(lines: Line[], text: string, version: PhpVersion, isHeading: boolean): void {
  const same = lines.find((line) => line.text === text && line.until === version - 1);
  if (same) same.until = version;
  else lines.splice(isHeading ? 0 : lines.length, 0, { text, since: version, until: version });
}

const folder = process.argv[2];
if (!folder) throw new Error('Usage: tsx scripts/builtins/generate.ts FOLDER');
const symbols = new Map<string, { name: string; lines: Line[] }>();
for (const version of PHP_VERSIONS.filter((each) => each >= 800)) {
  for (const [kind, name, texts] of await reflect(folder, version)) {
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
