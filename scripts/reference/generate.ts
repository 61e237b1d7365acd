/** Writes what is made from the rules and their fixtures. With `--check`, fails if that is stale. */

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { BUILT_IN_PACKS } from '#packs';
import { hazardsPage } from '#report';
import { loadCatalog } from '../../src/report/reference/catalog.ts';
import { formatSchema, SCHEMA_FILE } from '../../src/report/reference/schema.ts';
import { examplesIn } from './examples.ts';
import { nodesPage } from './nodes-page.ts';
import { formatReference } from './rule-reference.ts';

const catalog = await loadCatalog(BUILT_IN_PACKS);
const examples = examplesIn('fixtures');
const outputs = Object.entries({
  'docs/hazards.md': formatted(
    `# Hazards\n\nEach reason for which a fix can be unsafe has an id. [Safety](safety.md) says how they are found.\n\n${hazardsPage(undefined)}\n`,
  ),
  'docs/nodes.md': formatted(nodesPage()),
  'docs/rules.md': formatted(formatReference(catalog, examples)),
  [`data/${SCHEMA_FILE}`]: formatSchema(catalog),
  'src/report/reference/examples.json': `${JSON.stringify(examples, null, 2)}\n`,
});
const stale = outputs.filter(
  ([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text,
);
const isCheck = process.argv.includes('--check');
for (const [path, text] of stale) {
  if (!isCheck) writeFileSync(path, text);
  console.log(isCheck ? `${path} is out of date. Run "npm run generate".` : `Wrote ${path}.`);
}
for (const { rule } of catalog.flatMap(({ entries }) => entries)) {
  if (!examples[rule.id]) console.log(`${rule.id} has no fixture that can serve as its example.`);
}
if (stale.length === 0) console.log('The generated files are up to date.');
process.exitCode = isCheck && stale.length > 0 ? 1 : 0;

/** As the project's formatter would leave it, or the two checks of CI could never both pass. */
function formatted(markdown: string): string {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const words = [biome, 'format', '--stdin-file-path=docs/rules.md'];
  return execFileSync(process.execPath, words, { input: markdown, encoding: 'utf8' });
}
