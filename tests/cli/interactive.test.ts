import { expect, test } from 'vitest';
import { projectWith, runPhplx } from './run-phplx.ts';
import { PARENT, SAMPLE } from './sample.ts';

const ATTRIBUTE = '    #[\\Override]\n';

/** Three findings with one message and one line of code, which nothing but their place tells apart. */
function triplets(...fixed: number[]): string {
  const classes = [0, 1, 2].map(
    (index) =>
      `new class extends Mailer {\n${fixed.includes(index) ? ATTRIBUTE : ''}    function send() {}\n};\n`,
  );
  return `<?php\n${classes.join('')}`;
}

test.each([
  ['y n y', [0, 2], 3],
  ['n y n', [1], 3],
  ['n a', [1, 2], 2],
  ['y d', [0], 2],
  ['what y q', [0], 3],
  ['y', [0], 2],
])('the answers "%s" fix %j', (answers, fixed, questions) => {
  const project = projectWith({
    ...SAMPLE,
    'src/Queued.php': triplets(),
    'src/Mailer.php': PARENT,
  });
  const input = `${answers.replaceAll(' ', '\n')}\n`;
  const { status, stderr } = runPhplx(project.root, ['fix', '--interactive'], { input });
  expect(project.read('src/Queued.php')).toBe(triplets(...fixed));
  expect(stderr).toContain(`+${ATTRIBUTE}`);
  expect([status, stderr.split('Apply this safe fix?').length - 1]).toEqual([1, questions]);
});

test('each of two equal findings on one line gets its own answer', () => {
  const instance = 'new class extends Mailer { function send() {} };';
  const project = projectWith({ ...SAMPLE, 'src/Queued.php': `<?php ${instance} ${instance}\n` });
  runPhplx(project.root, ['fix', '-i'], { input: 'y\nn\n' });
  const [, first, second] = project.read('src/Queued.php').split('new class');
  expect([first?.includes('Override'), second?.includes('Override')]).toEqual([true, false]);
});
