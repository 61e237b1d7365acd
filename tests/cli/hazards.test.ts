import { expect, test } from 'vitest';
import { projectWith, runPhplx } from './run-phplx.ts';

const POST = '<?php\nclass Post\n{\n    /** @var integer */\n    public $id;\n}\n';
const ONLY = ['--only', 'phpdoc/long-type-name'];

function project(config = {}, header = '') {
  return projectWith({
    'composer.json': { require: { php: '^8.3' } },
    'phplx.json': config,
    'src/Post.php': POST.replace('<?php', `<?php${header}`),
    'src/reader.php':
      '<?php\nfunction read(ReflectionProperty $property) {\n    return $property->getDocComment();\n}\n',
  });
}

const findingIn = ({ root }, ...flags) =>
  JSON.parse(runPhplx(root, ['check', ...ONLY, '--format', 'json', ...flags]).stdout).findings[0];

test('an unsafe fix names its hazard and the place that causes it', () => {
  const sandbox = project();
  expect(findingIn(sandbox)).toMatchObject({
    fix: 'unsafe',
    hazards: [{ id: 'docblock-reader', file: 'src/reader.php', line: 3 }],
  });
  expect(runPhplx(sandbox.root, ['check', ...ONLY]).stdout).toContain(
    'Hazard docblock-reader at src/reader.php:3.',
  );
  expect(runPhplx(sandbox.root, ['explain', 'docblock-reader']).stdout).toContain('acceptHazards');
});

test.each([
  [{ rules: ['phpdoc'] }, 'safe'],
  [{ rules: ['attributes'] }, 'unsafe'],
  [{ paths: ['src/Post.php'] }, 'safe'],
  [{ paths: ['tests'] }, 'unsafe'],
  [{ causedBy: ['src/reader.php'] }, 'safe'],
  [{ causedBy: ['vendor'] }, 'unsafe'],
])('accepted for %j, the fix is %s', (limits, grade) => {
  expect(
    findingIn(project({ acceptHazards: [{ hazard: 'docblock-reader', ...limits }] })).fix,
  ).toBe(grade);
});

test('accepting one hazard leaves the others', () => {
  const { fix, hazards } = findingIn(project({}, ' // @generated'), '--accept', 'docblock-reader');
  expect([fix, hazards.map(({ id }) => id)]).toEqual(['unsafe', ['generated-file']]);
});

test('a misspelt hazard is an error', () => {
  const { status, stderr } = runPhplx(project().root, ['check', '--accept', 'docblock-readers']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean "docblock-reader"?')]);
});

test('a line break in a message is shown as text', () => {
  const sandbox = projectWith({
    'composer.json': { require: { php: '^8.3' }, 'require-dev': { 'phpunit/phpunit': '^11' } },
    'ATest.php': String.raw`<?php class ATest extends PHPUnit\Framework\TestCase { function testA() { $this->assertSame("a\n", "b"); } }`,
  });
  expect(runPhplx(sandbox.root, ['check']).stdout).toContain(String.raw`'a\x0a'`);
});
