/**
 * Runs the pack on PestStan's test data, in which `// line N` marks what PestStan reports.
 * Usage: tsx bench/pest/agreement.ts PESTSTAN_CHECKOUT
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_PACKS } from '#packs';
import { check, openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

const RULES_BY_FILE: [RegExp, string][] = [
  [/-all-this-usage/, 'this-in-static-hook'],
  [/^covers-/, 'invalid-covers'],
  [/^describe-without-tests/, 'empty-describe'],
  [/^expectation-/, 'wrong-value-type'],
  [/^impossible-/, 'impossible-expectation'],
  [/^invalid-group-/, 'invalid-group'],
  [/^redundant-expectation/, 'redundant-expectation'],
];

/** The one class of PestStan's own that the data needs to exist. */
const POST = '<?php namespace Tests\\Type\\Fixtures; class Post {}';

async function reportedLines(code: string, rule: string): Promise<number[]> {
  const sandbox = new Sandbox([
    ['test.php', code],
    ['Post.php', POST],
  ]);
  try {
    const project = new Project(sandbox.root, new DiskStore(sandbox.root), { phpVersion: 802 });
    return check(
      await openSession(project, { packs: BUILT_IN_PACKS, only: [`pest/${rule}`] }),
    ).findings.map(({ line }) => line);
  } finally {
    sandbox.remove();
  }
}

const [checkout] = process.argv.slice(2);
if (!checkout) throw new Error('Usage: agreement.ts PESTSTAN_CHECKOUT');
const folder = join(checkout, 'tests/Rules/data');
const counts = { files: 0, both: 0, 'only PestStan': 0, 'only phplx': 0 };
for (const name of readdirSync(folder)) {
  const rule = RULES_BY_FILE.find(([pattern]) => pattern.test(name))?.[1];
  if (!rule) continue;
  counts.files++;
  const code = readFileSync(join(folder, name), 'latin1');
  const lines = code.split('\n');
  const ours = await reportedLines(code, rule);
  // PestStan reports a link that follows a closure where the test starts, and phplx at the link.
  const theirs = lines.flatMap((line, index) => {
    if (!/\/\/ line \d+/.test(line)) return [];
    return (
      1 +
      (line.startsWith('it(')
        ? lines.findIndex((end, at) => at > index && end.startsWith('})'))
        : index)
    );
  });
  for (const line of new Set([...theirs, ...ours])) {
    const who = !ours.includes(line)
      ? 'only PestStan'
      : theirs.includes(line)
        ? 'both'
        : 'only phplx';
    counts[who]++;
    if (who !== 'both') console.log(who, `${name}:${line}`, lines[line - 1]?.trim());
  }
}
console.log(counts);
