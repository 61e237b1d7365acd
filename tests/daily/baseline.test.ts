import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/engine/run.ts';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { BROKEN, CHILD, RULE, SAMPLE } from '../cli/sample.ts';
import { messagesFor, probe } from './probe-pack.ts';

const FILE = 'phplx-baseline.json';
const named = (name: string) => CHILD.replace('Queued', name);

describe('the command', () => {
  test('a recorded finding is neither reported nor fixed, wherever it moves; a new one is', () => {
    const project = projectWith(SAMPLE);
    expect(runPhplx(project.root, ['baseline']).status).toBe(0);
    const message = 'Queued::send() overrides Mailer::send() without #[Override].';
    const code = 'function send() {}';
    expect(JSON.parse(project.read(FILE))).toEqual({
      version: 1,
      findings: [
        { file: 'src/Queued.php', rule: RULE, message, in: 'Queued::send', code, count: 1 },
      ],
    });
    const edited = CHILD.replace('{\n', '{\n    function stop() {}\n\n').replace(
      'send()',
      'send($a = 1)',
    );
    project.write('src/Queued.php', edited);
    const { status, stderr } = runPhplx(project.root, ['fix']);
    expect(project.read('src/Queued.php')).toBe(edited.replace('{\n', '{\n    #[\\Override]\n'));
    expect([status, stderr]).toEqual([0, expect.stringContaining('1 in the baseline')]);
    expect(runPhplx(project.root, ['check', '--no-baseline']).status).toBe(1);
  });

  test('pruning drops what is gone, adds nothing, and keeps what it could not judge', () => {
    const others = Object.fromEntries(
      ['C', 'B', 'A'].map((name) => [`src/${name}.php`, named(name)]),
    );
    const project = projectWith({ ...SAMPLE, ...others });
    const files = () =>
      JSON.parse(project.read(FILE)).findings.map(({ file }: { file: string }) => file);
    runPhplx(project.root, ['baseline']);
    expect(files()).toEqual(['src/A.php', 'src/B.php', 'src/C.php', 'src/Queued.php']);
    project.write('src/A.php', '<?php');
    project.write('src/B.php', BROKEN);
    project.write('src/D.php', named('D'));
    rmSync(join(project.root, 'src/C.php'));
    expect(runPhplx(project.root, ['check']).stderr).not.toContain('To drop');
    project.write('src/B.php', named('B'));
    expect(runPhplx(project.root, ['check']).stderr).toContain('To drop 2 solved findings');
    project.write('src/B.php', BROKEN);
    expect(runPhplx(project.root, ['baseline', '--prune']).status).toBe(2);
    expect(files()).toEqual(['src/B.php', 'src/Queued.php']);
  });

  test.each([['src/Mailer.php'], ['--only=migrate'], ['--php-version=8.2']])(
    'a run narrowed by %s keeps the other entries',
    (word) => {
      const entry = { file: 'src/Queued.php', rule: RULE, message: 'Gone.' };
      const project = projectWith({ ...SAMPLE, [FILE]: { version: 1, findings: [entry] } });
      expect(runPhplx(project.root, ['baseline', word]).status).toBe(0);
      expect(JSON.parse(project.read(FILE)).findings).toMatchObject([entry]);
    },
  );
});

describe('matching', () => {
  const baseline = (...entries: object[]) => ({
    version: 1,
    findings: entries.map((entry) => ({
      file: 'a.php',
      rule: 'probe/word',
      message: 'bad',
      ...entry,
    })),
  });

  test.each([
    [{ in: 'old', code: 'bad();' }, [3, 7]],
    [{ in: 'renamed', code: 'bad(1);' }, [3, 6]],
    [{ count: 2 }, [7]],
  ])('of equal findings, %j leaves the lines %j', async (entry, lines) => {
    const code = '<?php\nfunction young() {\nbad();\n}\nfunction old() {\nbad();\nbad(1);\n}';
    const { findings } = check(await probe({ 'a.php': code, [FILE]: baseline(entry) }));
    expect(findings.map(({ line }) => line)).toEqual(lines);
  });

  test('a line number in a message may change, and the file may be elsewhere', async () => {
    const files = {
      'a.php': '<?php bad();',
      'phplx.json': {
        baseline: './ci/known.json',
        rules: { 'probe/word': { suffix: ' (b.php:9)' } },
      },
      'ci/known.json': baseline({ message: 'bad (b.php:4)' }),
    };
    expect(await messagesFor(files)).toEqual([]);
  });

  test.each([
    [{ version: 2 }, 'needs a newer phplx'],
    [baseline({ count: 0 }), '"findings[0].count" must be a whole number above 0'],
    ['{\n<<<<<<< HEAD', `${FILE}:2: it holds the conflict markers`],
    ['\n', `${FILE}: the file is empty`],
  ])('the baseline %j is refused', async (content, message) => {
    await expect(messagesFor({ [FILE]: content })).rejects.toThrow(message);
  });
});
