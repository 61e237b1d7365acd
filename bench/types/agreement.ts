/**
 * How often phplx names the same class as PHPStan on the left of a method call.
 * Usage: tsx bench/types/agreement.ts PROJECT PHPSTAN [--list unknown|different]
 * PHPStan's answers are kept in the system's temporary folder, so only the first run is slow.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { BUILT_IN_PACKS } from '#packs';
import { openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { projectPath } from '../../src/project/paths.ts';
import { Project } from '../../src/project/project.ts';
import { PhpFile } from '../../src/syntax/php-file.ts';
import type { FileTypes } from '../../src/types/file-types.ts';
import { describeType } from '../../src/types/model/describe.ts';
import type { Type } from '../../src/types/model/type.ts';
import { objectsIn, receiversIn } from '../../src/types/receivers.ts';

type Report = [file: string, offset: number, classes: string[], isInTrait: boolean];
type Verdict = 'same' | 'unknown' | 'different';

function askPhpstan(root: string, phpstan: string): Report[] {
  const folder = join(tmpdir(), `phplx-agreement-${createHash('sha1').update(root).digest('hex')}`);
  const parameters = {
    customRulesetUsed: true,
    phpVersion: 80300,
    tmpDir: folder,
    paths: [join(root, 'src')],
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'phpstan.neon'),
    JSON.stringify({ rules: ['ReceiverRule'], parameters }),
  );
  const rule = fileURLToPath(new URL('ReceiverRule.php', import.meta.url));
  const flags = [
    '-c',
    join(folder, 'phpstan.neon'),
    '-a',
    rule,
    '--error-format=json',
    '--memory-limit=-1',
  ];
  const run = spawnSync('php', [phpstan, 'analyse', '--no-progress', ...flags], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const files: Record<string, { messages: { message: string; identifier: string }[] }> = JSON.parse(
    run.stdout,
  ).files;
  return Object.values(files).flatMap(({ messages }) =>
    messages
      .filter(({ identifier }) => identifier === 'receiver')
      .map(({ message }) => JSON.parse(message)),
  );
}

/** PHPStan reads a trait once for each class that uses it, so a call there has several answers. */
function judge(types: FileTypes, type: Type, reports: Report[], isInTrait: boolean): Verdict {
  const members = receiversIn(type).map((member) =>
    objectsIn(types.system, member).map(({ info }) => info),
  );
  const names = receiversIn(type).flatMap(classNamesOf);
  if (names.length === 0) return 'unknown';
  const spell = (list: string[]) => [...new Set(list.map(comparable))].sort().join();
  if (reports.some(([, , classes]) => spell(classes) === spell(names))) return 'same';
  // There `$this` is the trait for phplx, and each class that uses it for PHPStan.
  const isOwnTrait = isInTrait && members.flat().some(({ kind }) => kind === 'trait');
  return isOwnTrait &&
    names.length === 1 &&
    reports.every(([, , classes]) => usesTrait(types, classes, names[0] as string))
    ? 'same'
    : 'different';
}

function usesTrait({ system }: FileTypes, classes: string[], trait: string): boolean {
  return classes.some(
    (name) =>
      name.startsWith('AnonymousClass') ||
      system.symbols.findClass(name)?.lineage.has(trait.toLowerCase()),
  );
}

function classNamesOf(type: Type): string[] {
  if (type.kind === 'template') return classNamesOf(type.bound);
  if (type.kind === 'intersection' || type.kind === 'union')
    return type.types.flatMap(classNamesOf);
  return type.kind === 'object' ? [type.name] : [];
}

function comparable(name: string): string {
  return /^(?:AnonymousClass|class@anonymous)/.test(name) ? 'anonymous' : name.toLowerCase();
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'string' } },
});
const [folder, phpstan] = positionals;
if (!folder || !phpstan) throw new Error('Usage: tsx bench/types/agreement.ts PROJECT PHPSTAN');
const root = realpathSync(folder);
const byFile = new Map<string, Map<number, Report[]>>();
for (const report of askPhpstan(root, realpathSync(phpstan))) {
  const calls = byFile.get(report[0]) ?? new Map<number, Report[]>();
  byFile.set(report[0], calls.set(report[1], [...(calls.get(report[1]) ?? []), report]));
}
const { workspace } = await openSession(
  new Project(root, new DiskStore(root), { phpVersion: 803 }),
  { packs: BUILT_IN_PACKS, cache: false },
);
const counts = {
  classes: { same: 0, unknown: 0, different: 0 },
  traits: { same: 0, unknown: 0, different: 0 },
};
for (const [path, calls] of byFile) {
  const file = workspace.sources.open(projectPath(root, path));
  if (!(file instanceof PhpFile)) continue;
  const { types } = workspace.analysisOf(file);
  for (const call of file.nodesOf('methodCall')) {
    const reports = calls.get(call.name.start);
    if (!reports?.[0]) continue;
    const type = types.of(call.object);
    const verdict = judge(types, type, reports, reports[0][3]);
    counts[reports[0][3] ? 'traits' : 'classes'][verdict]++;
    if (verdict !== values.list) continue;
    const code = file.textOf(call.object).replace(/\s+/g, ' ').slice(-70);
    console.log(
      `${file.path}:${file.lineOf(call.name.start)} ${code} :: ${describeType(type)} :: ${reports[0][2].join('|')}`,
    );
  }
}
const { classes, traits } = counts;
const all = {
  same: classes.same + traits.same,
  unknown: classes.unknown + traits.unknown,
  different: classes.different + traits.different,
};
for (const [label, { same, unknown, different }] of Object.entries({
  'outside traits': classes,
  'in traits': traits,
  all,
})) {
  const total = same + unknown + different;
  console.log(
    `${label}: ${total} calls, ${((100 * same) / total).toFixed(1)}% the same, ${unknown} unknown, ${different} different`,
  );
}
