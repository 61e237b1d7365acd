/**
 * Runs the pack on the test data of Blockstudio's PHPStan extension.
 * Usage: tsx bench/blockstudio/agreement.ts CHECKOUT (of inline0/blockstudio-phpstan)
 */
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BUILT_IN_PACKS } from '#packs';
import { check, openSession } from '../../src/engine/run.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';

/** The rules that each folder of cases is about. */
const RULES: Record<string, string[]> = {
  'block-tags': ['unknown-block', 'unknown-tag-attribute'],
  blocks: ['unknown-field'],
  'blockstudio-json': ['invalid-settings'],
  'cron-shape': ['invalid-cron'],
  'db-shape': ['invalid-db-schema'],
  'ext-json': ['invalid-extension'],
  'field-json': ['invalid-field-json'],
  'hook-callback': ['unknown-hook'],
  'non-template': ['unknown-field'],
  'page-json': ['invalid-page-json'],
  'rpc-shape': ['invalid-rpc'],
  'settings-path': ['unknown-setting'],
  shape: ['invalid-block-json'],
  'template-access': ['unknown-field'],
};

/** A word of each finding that the extension gives. Any other case must have none. */
const EXPECTED: Record<string, string[]> = {
  'block-tags/twig': ['mytheme/nonexistent-twig'],
  'block-tags/unknown-attr': ['"badattr"', '"nonexistent"'],
  'block-tags/unknown-block': ['mytheme/nonexistent', 'mytheme/doesnotexist'],
  'blocks/typo': ['"tytle". Did you mean "title"'],
  'blockstudio-json/assets-shorthand': ['"assets.reset"'],
  'blockstudio-json/tailwind-shorthand': ['"tailwind"'],
  'cron-shape/missing-callback': ['"callback"'],
  'cron-shape/missing-schedule': ['"schedule"'],
  'db-shape/invalid-type': ['must be'],
  'db-shape/missing-fields': ['"fields"'],
  'db-shape/missing-type': ['"type"'],
  'ext-json/invalid': ['"name"', '"blockstudio.extend"'],
  'field-json/invalid': ['"name"', '"id"', 'unknown type'],
  'hook-callback-typo.php': ['Did you mean "blockstudio/render"'],
  'hook-callback-unknown.php': ['"blockstudio/typo"'],
  'page-json/invalid': ['"title"', '"slug"', '"postStatus"'],
  'rpc-shape/invalid-method': ['HTTP method'],
  'rpc-shape/invalid-public': ['"public"'],
  'settings-path-typo.php': ['Did you mean "tailwind/enabled"'],
  'settings-path-unknown.php': ['"not/a/real/path"'],
  'shape/duplicate-id': ['already has the id'],
  'shape/missing-field-id': ['"id"'],
  'shape/missing-field-type': ['"type"'],
  'shape/missing-name': ['"name"'],
  'shape/select-no-options': ['"options"'],
  'shape/unknown-type': ['unknown type'],
  'template-access/invalid-blade': ['"typo"', '"nonexistent"'],
  'template-access/invalid-twig': ['"titl". Did you mean "title"', '"nonexistent"'],
};

async function messagesFor(data: string, name: string): Promise<string[]> {
  const rules = Object.entries(RULES).findLast(([group]) => name.startsWith(group))?.[1] ?? [];
  const sandbox = new Sandbox();
  try {
    const { root } = sandbox;
    cpSync(join(data, name), join(root, basename(name)), { recursive: true });
    const only = rules.map((rule) => `blockstudio/${rule}`);
    const project = new Project(root, new DiskStore(root));
    const { findings, skipped } = check(
      await openSession(project, { packs: BUILT_IN_PACKS, only, cache: false }),
    );
    return [...findings.map(({ message }) => message), ...skipped.map(({ reason }) => reason)];
  } finally {
    sandbox.remove();
  }
}

const [checkout] = process.argv.slice(2);
if (!checkout) throw new Error('Name a checkout of inline0/blockstudio-phpstan.');
const data = join(checkout, 'tests/Rules/data');
const cases = readdirSync(data).flatMap((entry) =>
  entry.endsWith('.php') ? entry : readdirSync(join(data, entry)).map((each) => `${entry}/${each}`),
);
let agreed = 0;
for (const name of cases) {
  const messages = await messagesFor(data, name);
  const expected = EXPECTED[name] ?? [];
  const hasAll = expected.every((words) => messages.some((message) => message.includes(words)));
  if (hasAll && messages.length === expected.length) agreed++;
  else
    console.log(`${name}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(messages)}`);
}
console.log(`${agreed} of ${cases.length} cases agree.`);
process.exitCode = agreed === cases.length ? 0 : 1;
