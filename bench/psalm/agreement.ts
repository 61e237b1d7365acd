/**
 * Runs the psalm pack on the code in Psalm's own tests.
 * Usage: tsx bench/psalm/agreement.ts PSALM_CHECKOUT
 */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BUILT_IN_PACKS } from '#packs';
import { check, openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import type { ArrayLiteral, Expression } from '../../src/syntax/nodes.ts';
import { parsePhp } from '../../src/syntax/parse.ts';
import { enclosing } from '../../src/syntax/queries.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

/** Every case of these suites counts. */
const TAG_SUITES =
  /^(?:(?:Pure|Immutable|Internal|Deprecated)Annotation|ReadonlyProperty|PureCallable|\w+Requirement|Trace)Test/;

/** An invalid case of another suite counts if it has the tag and expects one of the tag's issues. */
const ISSUES_OF_TAGS: [tag: RegExp, issue: RegExp][] = [
  [/no-named-arguments/, /NamedArgumentNotAllowed|MethodSignatureMismatch/],
  [/consistent-constructor/, /ConstructorSignatureMismatch|ParamNameMismatch/],
  [/consistent-templates/, /(?:Missing|TooMany|Invalid)TemplateParam/],
  [/param-out/, /ReferenceConstraintViolation/],
  [
    /[@-](?<!no-)seal-properties|property-(?:read|write)/,
    /Undefined(?:Magic|This)Property|InvalidPropertyAssignmentValue/,
  ],
];

/** A valid case of another suite counts if it has any of the pack's tags. */
const ANY_TAG =
  /@(?:psalm-|phpstan-)?(?:internal|readonly|immutable|pure|(?:external-)?mutation-free|require-|seal-prop|property-|consistent-|no-named|param-out|deprecated)|pure-callable/;

interface Case {
  suite: string;
  name: string;
  code: string;
  /** What an invalid case expects. */
  issue: string | undefined;
}

function textOf(value: Expression | undefined): string | undefined {
  if (value?.kind === 'binary') return textOf(value.left);
  return value?.kind === 'string' ? value.value : undefined;
}

function fieldOf({ items }: ArrayLiteral, key: string): Expression | undefined {
  return items.find((item) => textOf(item?.key ?? undefined) === key)?.value;
}

function casesIn(path: string): Case[] {
  const file = parsePhp(path, readFileSync(path, 'latin1'), { phpVersion: 805 });
  return file.nodesOf('arrayItem').flatMap((item) => {
    const provider = enclosing(item, 'method')?.name.text ?? '';
    if (item.value.kind !== 'array' || !/^provider(?:Inv|V)alidCodeParse$/.test(provider))
      return [];
    const [name, code] = [textOf(item.key ?? undefined), textOf(fieldOf(item.value, 'code'))];
    if (!name || !code || name.includes('SKIPPED')) return [];
    const issue = textOf(fieldOf(item.value, 'error_message'));
    return { suite: basename(path, '.php'), name, code, issue };
  });
}

/** The files that a suite adds for all its cases, with `addFile()`. */
function companionsIn(path: string): string[] {
  const file = parsePhp(path, readFileSync(path, 'latin1'), { phpVersion: 805 });
  const isShared = (node: Expression) => enclosing(node, 'method')?.name.text === 'setUp';
  return file
    .nodesOf('string')
    .flatMap((node) => (isShared(node) && node.value.startsWith('<?php') ? node.value : []));
}

function counts({ suite, code, issue }: Case): boolean {
  if (TAG_SUITES.test(suite)) return true;
  if (issue === undefined) return ANY_TAG.test(code);
  return ISSUES_OF_TAGS.some(([tag, issues]) => tag.test(code) && issues.test(issue));
}

async function findingsOn({ name, code }: Case, companions: string[]): Promise<string[]> {
  const sandbox = new Sandbox(
    [code, ...companions].map((text, index) => [`file${index}.php`, text]),
  );
  try {
    const project = new Project(sandbox.root, new DiskStore(sandbox.root), { phpVersion: 805 });
    const { findings, skipped } = check(
      await openSession(project, { packs: BUILT_IN_PACKS, only: ['psalm'], cache: false }),
    );
    for (const { reason } of skipped) console.log(`${name} does not parse: ${reason}`);
    return findings.map(({ rule, message }) => `${rule}: ${message}`);
  } finally {
    sandbox.remove();
  }
}

const [checkout] = process.argv.slice(2);
if (!checkout) throw new Error('Usage: tsx bench/psalm/agreement.ts PSALM_CHECKOUT');
const totals = { valid: 0, flagged: 0, invalid: 0, found: 0 };
for (const entry of readdirSync(join(checkout, 'tests'), { recursive: true, encoding: 'utf8' })) {
  if (!entry.endsWith('Test.php') || entry.startsWith('fixtures')) continue;
  const path = join(checkout, 'tests', entry);
  const cases = casesIn(path).filter(counts);
  const companions = cases.length > 0 ? companionsIn(path) : [];
  for (const each of cases) {
    const [finding] = await findingsOn(each, companions);
    const isValid = each.issue === undefined;
    totals[isValid ? 'valid' : 'invalid']++;
    if (finding) totals[isValid ? 'flagged' : 'found']++;
    if (isValid === Boolean(finding))
      console.log(`${each.suite} ${each.name}: ${finding ?? `missed ${each.issue}`}`);
  }
}
console.log(`${totals.flagged} of ${totals.valid} valid cases have a finding`);
console.log(`${totals.found} of ${totals.invalid} invalid cases have one`);
