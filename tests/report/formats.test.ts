import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/engine/run.ts';
import { FORMATTERS } from '../../src/report/formats/formatters.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { BROKEN, RULE, SAMPLE } from '../cli/sample.ts';
import { probe } from '../daily/probe-pack.ts';

const NAME = 'a "b", <c>&d:%\n\x1b.php';
const AWKWARD = {
  [NAME]: '<?php\n bad();',
  'phplx.json': { rules: { 'probe/word': { suffix: ' <i>"%"</i>\r\n::x [a](b)' } } },
  'z.php': BROKEN,
};

async function report(format: keyof typeof FORMATTERS, files: Parameters<typeof probe>[0]) {
  const session = await probe(files);
  const formatter = await FORMATTERS[format]();
  return formatter(check(session), { sessions: [session], folderInRepository: '' });
}

test('github: one command a line', async () => {
  expect((await report('github', AWKWARD)).split('\n')).toEqual([
    '::error file=a "b"%2C <c>&d%3A%25%0A\\x1b.php,line=2,endLine=2,col=2,endColumn=5,title=probe/word' +
      '::bad <i>"%25"</i>%0D%0A::x [a](b) Has a safe fix.',
    expect.stringMatching(/^::error file=z.php,line=3,endLine=3,title=phplx\/skipped-file::/),
    '',
  ]);
});

test('github: with --dry-run in a sub-folder, what would be fixed, from the top', () => {
  const files = Object.entries(SAMPLE).map(([path, content]) => [`api/${path}`, content]);
  const { root } = projectWith({ ...Object.fromEntries(files), '.git/HEAD': '' });
  const run = runPhplx(join(root, 'api'), ['fix', '--dry-run', '--format', 'github']);
  expect(run.stdout).toContain(
    `file=api/src/Queued.php,line=4,endLine=4,col=14,endColumn=18,title=${RULE}`,
  );
  expect(run.status).toBe(1);
});

test('gitlab: fingerprints differ, and stay when lines move', async () => {
  const issuesOf = async (code: string) => JSON.parse(await report('gitlab', { [NAME]: code }));
  const [first, second] = await issuesOf('<?php bad();\nbad();');
  expect(second).toEqual({
    description: 'bad Has a safe fix.',
    check_name: 'probe/word',
    fingerprint: expect.not.stringMatching(first.fingerprint),
    severity: 'major',
    location: { path: NAME, lines: { begin: 2, end: 2 } },
  });
  expect((await issuesOf('<?php\n\nbad();\n\nbad();'))[1].fingerprint).toBe(second.fingerprint);
});

describe('XML', () => {
  const name = 'a &quot;b&quot;, &lt;c&gt;&amp;d:%&#10;\ufffd.php';
  const message = 'bad &lt;i&gt;&quot;%&quot;&lt;/i&gt;&#13;&#10;::x [a](b)';

  test('checkstyle', async () => {
    expect(await report('checkstyle', AWKWARD)).toContain(
      `  <file name="${name}">\n    <error line="2" column="2" severity="error" ` +
        `message="${message} Has a safe fix." source="probe/word"/>\n  </file>\n  <file name="z.php">`,
    );
  });

  test('junit', async () => {
    const xml = await report('junit', AWKWARD);
    expect(xml).toContain('<testsuites name="phplx" tests="2" failures="1" errors="1">');
    expect(xml).toContain(`<failure type="probe/word" message="${message}">${name}:2:2: `);
    expect(xml).toContain('<error type="phplx/skipped-file"');
  });

  test('junit has a passing test where there is no finding', async () => {
    expect(await report('junit', {})).toMatch(/tests="1" failures="0".*\n *<testcase [^>]*\/>/);
  });
});

describe('sarif', () => {
  const runOf = async (files) => JSON.parse(await report('sarif', files)).runs[0];

  test('names its rules, encodes paths, and says what it could not check', async () => {
    const { tool, results, invocations } = await runOf(AWKWARD);
    const [{ ruleIndex, locations, message }] = results;
    expect(tool.driver.rules[ruleIndex].id).toBe('probe/word');
    expect(message.text).toContain('[a\\](b)');
    expect(locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: encodeURIComponent(NAME), uriBaseId: '%SRCROOT%' },
      region: { startLine: 2, startColumn: 2, endLine: 2, endColumn: 5 },
    });
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
    ]);
  });

  test('a fix has its replacements in every file, by character or else by byte', async () => {
    const { results } = await runOf({
      'a.php': toBytes('\ufeff<?php ugly();\r\n\r\nugly("é😀");'),
      'b.php': '<?php\nugly("\xe9");\n',
    });
    const [text, bytes] = results[0].fixes[0].artifactChanges;
    expect(text.replacements).toEqual([
      {
        deletedRegion: { startLine: 1, startColumn: 1, endLine: 2, endColumn: 1 },
        insertedContent: { text: '<?php fair();\r\n' },
      },
      {
        deletedRegion: { startLine: 3, startColumn: 1, endLine: 3, endColumn: 12 },
        insertedContent: { text: 'fair("é😀");' },
      },
    ]);
    expect(bytes.replacements).toEqual([
      {
        deletedRegion: { byteOffset: 6, byteLength: 11 },
        insertedContent: { binary: btoa('fair("\xe9");\n') },
      },
    ]);
  });
});
