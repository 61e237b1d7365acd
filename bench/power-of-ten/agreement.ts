/**
 * Runs the pack on the examples of JoeyMckenzie/nasastan, with the options of each of its tests, and
 * compares the lines that are reported with those that the test expects.
 * Usage: tsx bench/power-of-ten/agreement.ts <checkout of nasastan>
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_PACKS } from '#packs';
import { check, openSession } from '../../src/engine/run.ts';
import { entriesOf } from '../../src/pack/pack.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import type { Value } from '../../src/symbols/summary.ts';
import { valueOfExpression } from '../../src/symbols/values.ts';
import { descendantsOf } from '../../src/syntax/children.ts';
import type { Method } from '../../src/syntax/nodes.ts';
import { parsePhp } from '../../src/syntax/parse.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';
import { rules } from '../../transforms/power-of-ten/index.ts';

const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 9, 10];
const checkout = process.argv[2];
if (!checkout) throw new Error('Name a checkout of nasastan.');

function plain(value: Value): unknown {
  if (value.kind !== 'array') return 'value' in value ? value.value : undefined;
  if (value.items.every(({ key }) => !key)) return value.items.map((item) => plain(item.value));
  return Object.fromEntries(
    value.items.map((item) => [item.key && plain(item.key), plain(item.value)]),
  );
}

function optionsIn(method: Method | undefined): Record<string, unknown> | undefined {
  const created = (method ? descendantsOf(method) : []).find((node) => node.kind === 'new');
  if (created?.kind !== 'new') return undefined;
  return Object.fromEntries(
    (created.arguments?.items ?? []).map(({ name, value }) => [
      name?.text === 'maxLines' ? 'maxLinesPerFunction' : name?.text,
      plain(valueOfExpression(value)),
    ]),
  );
}

/** A test lists `[message, line]`, or `line => pattern`. */
function expectedLinesIn(method: Method): number[] {
  return descendantsOf(method).flatMap((node) =>
    node.kind === 'int' &&
    node.parent?.kind === 'arrayItem' &&
    !isOption(node.parent.parent?.parent)
      ? node.value
      : [],
  );
}

function isOption(node: Method['parent']): boolean {
  return node?.kind === 'argument' && node.name !== null;
}

async function reportedLines(example: string, options: object): Promise<number[]> {
  const number = Number(/Rule_(\d+)/.exec(example)?.[1]);
  const id = entriesOf({ rules })[NUMBERS.indexOf(number)]?.rule.id ?? '';
  const sandbox = new Sandbox([
    ['example.php', readFileSync(join(checkout as string, 'tests/Rules', example), 'latin1')],
    ['phplx.json', JSON.stringify({ phpVersion: '8.4', rules: { [id]: options } })],
  ]);
  const project = new Project(sandbox.root, new DiskStore(sandbox.root));
  const { findings } = check(
    await openSession(project, { packs: BUILT_IN_PACKS, only: [id], cache: false }),
  );
  sandbox.remove();
  return findings.map(({ line }) => line);
}

/** Those of `lines` that are left when each of `others` has taken one. */
function without(lines: number[], others: number[]): number[] {
  const left = [...lines];
  for (const line of others) if (left.includes(line)) left.splice(left.indexOf(line), 1);
  return left;
}

const totals = { tests: 0, same: 0, expected: 0, found: 0 };
const folder = join(checkout, 'tests/Rules');
for (const name of readdirSync(folder).filter((entry) => entry.endsWith('Test.php'))) {
  const file = parsePhp(name, readFileSync(join(folder, name), 'latin1'));
  const methods = file.nodesOf('method');
  for (const method of methods) {
    const example = /\/\.\.\/Examples\/[^']+/.exec(file.textOf(method))?.[0];
    const options =
      optionsIn(method) ?? optionsIn(methods.find(({ name }) => name.text === 'setUp'));
    // These only switch the rule off.
    if (!example || options?.enabledRules) continue;
    const [expected, reported] = [
      expectedLinesIn(method),
      await reportedLines(example, options ?? {}),
    ];
    const [missing, extra] = [without(expected, reported), without(reported, expected)];
    totals.tests++;
    totals.expected += expected.length;
    totals.found += expected.length - missing.length;
    if (missing.length + extra.length === 0) totals.same++;
    else console.log(`${example.slice(4)}: only nasastan [${missing}], only phplx [${extra}]`);
  }
}
console.log(`${totals.same} of ${totals.tests} tests give the same lines.`);
console.log(`${totals.found} of ${totals.expected} expected findings are on the same line.`);
