/**
 * Compares phplx's parser with PHP's, nikic's and the stock php-parser. See docs/syntax.md.
 * Exits with 1 if phplx refuses a file that PHP accepts.
 */
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { parsePhp } from '../../src/syntax/parse.ts';
import type { PhpFile } from '../../src/syntax/php-file.ts';
import { PhpSyntaxError } from '../../src/syntax/syntax-error.ts';
import { describeNodes } from './ranges.ts';

const USAGE = 'Usage: npx tsx bench/syntax/compare.ts --php PHP --autoload AUTOLOAD.php FOLDER...';
const PHP_FILE = /\.(?:php|phtml|inc|module|install|theme|profile|engine)$/;
const EXAMPLES = 10;
const ROUNDS = 3;

interface Source {
  path: string;
  text: string;
}

/** Counts the failures of one check, and keeps the first few to show. */
class Tally {
  checked = 0;
  failed = 0;
  private readonly examples: string[] = [];

  add(passes: boolean, describe: () => string): void {
    this.checked++;
    if (!passes && ++this.failed <= EXAMPLES) this.examples.push(describe());
  }

  print(title: string): void {
    console.log(`${title}: ${this.failed} of ${this.checked}`);
    for (const example of this.examples) console.log(`  ${example}`);
  }
}

const StockParser = createRequire(import.meta.url)('php-parser');
const stock = new StockParser({
  parser: { version: '8.5', extractDoc: true },
  ast: { withPositions: true },
});

function phpFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && PHP_FILE.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Each file that PHP accepts, with nikic's nodes. */
async function* judge(php: string, autoload: string, paths: string[]) {
  const script = fileURLToPath(new URL('judge.php', import.meta.url));
  const child = spawn(php, ['-d', 'memory_limit=-1', script, autoload], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  child.stdin.end(paths.map((path) => `${path}\n`).join(''));
  let index = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    const path = paths[index++] as string;
    const nodes: string[] | null = JSON.parse(line);
    if (nodes) yield { source: { path, text: readFileSync(path, 'latin1') }, nodes };
  }
  if (index < paths.length) throw new Error(`PHP stopped at ${paths[index]}`);
}

function parseOurs({ path, text }: Source, skipBodies = false): PhpFile | PhpSyntaxError {
  try {
    return parsePhp(path, text, { skipBodies });
  } catch (error) {
    if (error instanceof PhpSyntaxError) return error;
    throw error;
  }
}

function stockAccepts({ path, text }: Source): boolean {
  try {
    stock.parseCode(text, path);
    return true;
  } catch {
    return false;
  }
}

function declarationsOf(file: PhpFile | PhpSyntaxError): string {
  if (file instanceof PhpSyntaxError) return file.message;
  return file.declarations.map(({ fullName, start, end }) => `${fullName} ${start} ${end}`).join();
}

function millisecondsOf(parse: (source: Source) => unknown, sources: Source[]): number {
  const start = performance.now();
  for (const source of sources) parse(source);
  return performance.now() - start;
}

/** The two take turns, so that other work on the machine weighs on both. */
function printTimes(sources: Source[]): void {
  let ours = Number.POSITIVE_INFINITY;
  let theirs = Number.POSITIVE_INFINITY;
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(ours, millisecondsOf(parseOurs, sources));
    theirs = Math.min(theirs, millisecondsOf(stockAccepts, sources));
  }
  const megabytes = sources.reduce((sum, { text }) => sum + text.length, 0) / 1e6;
  console.log(
    `Parse time of ${megabytes.toFixed(1)} MB, best of ${ROUNDS}: phplx ${Math.round(ours)} ms, ` +
      `stock ${Math.round(theirs)} ms, ratio ${(theirs / ours).toFixed(1)}`,
  );
}

async function compare(php: string, autoload: string, paths: string[]): Promise<boolean> {
  const refusals = new Tally();
  const ranges = new Tally();
  const skipping = new Tally();
  const stockRefusals = new Tally();
  const readByBoth: Source[] = [];
  for await (const { source, nodes } of judge(php, autoload, paths)) {
    const { path } = source;
    const file = parseOurs(source);
    const isStockRead = stockAccepts(source);
    stockRefusals.add(isStockRead, () => path);
    refusals.add(!(file instanceof PhpSyntaxError), () => `${path}: ${declarationsOf(file)}`);
    if (file instanceof PhpSyntaxError) continue;
    const ours = describeNodes(file);
    for (const node of nodes) ranges.add(ours.has(node), () => `${path}: ${node.slice(0, 60)}`);
    skipping.add(declarationsOf(parseOurs(source, true)) === declarationsOf(file), () => path);
    if (isStockRead) readByBoth.push(source);
  }
  refusals.print('Files that PHP accepts and phplx refuses');
  ranges.print("Nodes of nikic's parser that phplx lacks, or has with another range or value");
  skipping.print('Files whose declarations differ with skipBodies');
  stockRefusals.print('Files that PHP accepts and stock php-parser refuses');
  printTimes(readByBoth);
  return refusals.failed === 0;
}

const { values, positionals: folders } = parseArgs({
  options: { php: { type: 'string' }, autoload: { type: 'string' } },
  allowPositionals: true,
});
if (values.php && values.autoload && folders.length > 0) {
  const passes = await compare(values.php, values.autoload, folders.flatMap(phpFilesIn));
  process.exitCode = passes ? 0 : 1;
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
