/**
 * Compares phplx's findings with the `// ERROR` marks in the library's examples and the plug-in's
 * test data. Each file is a project of its own.
 * Usage: tsx bench/attributes/agreement.ts FOLDER...
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_PACKS } from '#packs';
import { check, openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

/** The data says in a file's name, and in its namespaces, how the plug-in is set up for it. */
function neonFor(name: string, text: string): string {
  const namespaces = [...text.matchAll(/^namespace ([\w\\]+)/gm)].map(
    (match) => match[1] as string,
  );
  const byNamespace = `mode: namespace, testNamespace: '${namespaces.findLast((each) => /\\(?:My)?Tests?$/.test(each)) ?? namespaces.at(-1)}'`;
  const settings = /TestNamespace/.test(name)
    ? byNamespace
    : /TestClass|testTag/.test(name)
      ? 'mode: className'
      : 'mode: none';
  return `parameters:\n  phpLanguageExtensions: {${settings}}\n`;
}

async function findingsIn(name: string, text: string) {
  const sandbox = new Sandbox([
    ['data.php', text],
    ['phpstan.neon', neonFor(name, text)],
  ]);
  const project = new Project(sandbox.root, new DiskStore(sandbox.root), { phpVersion: 802 });
  const result = check(
    await openSession(project, {
      packs: BUILT_IN_PACKS,
      only: ['attributes'],
      skip: ['attributes/missing-override'],
    }),
  );
  sandbox.remove();
  for (const { reason } of result.skipped) console.log(`${name}: ${reason}`);
  return result.findings;
}

for (const folder of process.argv.slice(2)) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.php'),
  );
  const counts = { marks: 0, missed: 0, extra: 0 };
  for (const name of names.sort()) {
    const text = readFileSync(join(folder, name), 'latin1');
    const marked = text
      .split('\n')
      .flatMap((line, index) => (/\/\/\s*ERROR/i.test(line) ? index + 1 : []));
    const findings = await findingsIn(name, text);
    const missed = marked.filter((line) => !findings.some((finding) => finding.line === line));
    const extra = findings.filter(({ line }) => !marked.includes(line));
    for (const line of missed) console.log(`${name}:${line}: missed`);
    for (const { line, rule, message } of extra)
      console.log(`${name}:${line}: extra ${rule}: ${message}`);
    counts.marks += marked.length;
    counts.missed += missed.length;
    counts.extra += extra.length;
  }
  console.log(
    `${folder}: ${names.length} files, ${counts.marks} marks, ${counts.missed} missed, ${counts.extra} extra`,
  );
}
