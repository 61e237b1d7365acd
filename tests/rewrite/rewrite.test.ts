import { describe, expect, it } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { rewritten } from './rewritten.ts';

const IS_NULL = ['is_null($a)', '$a === null'];

it.each([
  // Parentheses
  [...IS_NULL, '!is_null($x) && IS_NULL($y . $z);', '!($x === null) && $y . $z === null;'],
  [
    ...IS_NULL,
    'is_null($x ?? $y); is_null(!$x = f()); is_null(($x));',
    '($x ?? $y) === null; (!$x = f()) === null; $x === null;',
  ],
  [...IS_NULL, '$f = fn () => (is_null($x));', '$f = fn () => ($x === null);'],
  [
    '$a === null',
    'is_null($a)',
    '!($x === null); ($x ?? 1) === NULL;',
    '!is_null($x); is_null($x ?? 1);',
  ],
  ['neg($a)', '-$a', '1 -neg($x); neg(-$x); neg($x) ** 2;', '1 - -$x; - -$x; (-$x) ** 2;'],
  [
    'size($a)',
    '$a->size()',
    'size(new A); size($x ?: $y); size(f());',
    '(new A)->size(); ($x ?: $y)->size(); f()->size();',
  ],
  ['call($a)', '$a()', 'call($x->y); call($x);', '($x->y)(); $x();'],
  ['fail($a)', 'throw $a', '$x ?? fail($e); fail($e) . 1;', '$x ?? throw $e; (throw $e) . 1;'],
  // Meaning
  [
    ...IS_NULL,
    'namespace A; use function is_null as none; none(value: $x);',
    'namespace A; $x === null;',
  ],
  [
    ...IS_NULL,
    'namespace A; function is_null($a) {} is_null($x); \\is_null($x);',
    'namespace A; function is_null($a) {} is_null($x); $x === null;',
  ],
  [
    '$a ? $a : $b',
    '$a ?: $b',
    '$x["k"] ? $x[ \'k\' ] : 1; $x ? $y : 1;',
    '$x["k"] ?: 1; $x ? $y : 1;',
  ],
  ['$a->old($b)', '$a->get()->put($b)', '$x?->OLD(1);', '$x?->get()->put(1);'],
  [
    'old($a, ...$rest)',
    'fresh(...$rest)',
    'old(1); old(1, 2, ...$z);',
    'fresh(); fresh(2, ...$z);',
  ],
  [
    'strpos($a, $b) !== false',
    'str_contains($a, $b)',
    'strpos(needle: "a", haystack: $x) !== false;',
    'str_contains($x, "a");',
  ],
  [
    '$a->name',
    '$a->name()',
    'echo "Hi $x->name, {$y->name}";',
    'echo "Hi {$x->name()}, {$y->name()}";',
  ],
  // Names
  [
    'sizeof($a)',
    'count($a)',
    'namespace A; function count() {} sizeof($x);',
    'namespace A; function count() {} \\count($x);',
  ],
  [
    'Old\\A::f($a)',
    'Fresh\\B::g($a)',
    '\nnamespace N;\n\nuse Old\\A as C;\n\nC::f(1);\n',
    '\nnamespace N;\n\nuse Fresh\\B;\n\nB::g(1);\n',
  ],
  [
    'Lib\\f($a)',
    'Lib\\U::g($a)',
    'namespace N; use Lib; Lib\\f(1);',
    'namespace N; use Lib; Lib\\U::g(1);',
  ],
  // Layout and comments
  [
    '$a->old($b)',
    '$a->fresh($b)',
    '$x\n  ->old(\n    1, // one\n  )\n  ->old(2);',
    '$x\n  ->fresh(\n    1, // one\n  )\n  ->fresh(2);',
  ],
  ['f($a, $b)', 'g($a, 0, $b)', 'f(\n  1,\n  2,\n);', 'g(\n  1,\n  0,\n  2,\n);'],
  [...IS_NULL, 'is_null(/* why */ $x);', '/* why */ $x === null;'],
  // One pass
  [
    'f($a, $b)',
    'f($b, $a)',
    'f(1, 2); f(g(f(3, 4)), 5); f(f(6, 7), 8);',
    'f(2, 1); f(5, g(f(4, 3))); f(8, f(7, 6));',
  ],
  // Statements and attributes
  [
    '$a = $b; return $a;',
    'return $b;',
    'function f() { $x = 1; return $x; }',
    'function f() { return 1; }',
  ],
  [
    'stop($a);',
    'log($a); exit;',
    'if ($x) stop(1); else stop(2);',
    'if ($x) { log(1); exit; } else { log(2); exit; }',
  ],
  ['dump($a);', '', '\nf();\ndump($x);\nif ($x) dump(1);\n', '\nf();\nif ($x) {}\n'],
  [
    'if ($a) { return true; } return false;',
    'return (bool) $a;',
    'if ($x > 1) return true; return false;',
    'return (bool) ($x > 1);',
  ],
  [
    '#[Old($a)]',
    '#[Fresh(path: $a)]',
    '#[Other, Old("/")] class A {}',
    '#[Other, Fresh(path: "/")] class A {}',
  ],
])('%s to %s in %j', async (pattern, replacement, before, after) => {
  expect((await rewritten(pattern, replacement, before)).code).toBe(after);
});

it.each([
  ['sq($a)', '$a * $a', 'sq($i++);', 'twice, not once'],
  ['first($a, $b)', '$a', 'first(1, f());', 'no longer be evaluated'],
  ['has($a, $b)', 'in($b, $a)', 'has(f(), g());', 'another order'],
  ['add($a, $b)', '$a + $b', 'function f($i) { add($i, $i++); }', 'another order'],
  ['pick($a, $b)', '$a ?? $b', 'pick($x, f());', 'another condition'],
  [
    'sq($a)',
    '$a * $a',
    'class M { function __get($n) {} } function f(M $m) { sq($m->x); }',
    'twice',
  ],
  ['sorted($a)', 'sort($a)', 'sorted($x);', 'can change $a'],
  ['sorted($a)', 'sort($a)', 'sorted([1]);', 'no variable here'],
  ['$a->name', '$a->name()', '$x->name = 1;', 'written to'],
  ['$a->name', '$a->name()', 'isset($x->name);', 'isset()'],
  ['$a->name', '$a->name()', 'sort($x->name);', 'by reference'],
  ['$a->name', '$a->name()', '$x->name ?? 1;', 'in silence'],
  ['$a->name', 'name($a)', 'echo "$x->name";', 'inside a string'],
  ['$a->size()', 'size($a)', '$x?->size();', '?->'],
  ['$a->size()', 'size($a)', '$x?->y->size();', '?->'],
  ['LIMIT', 'limit()', 'function f($a = LIMIT) {}', 'constant expression'],
  ['app()', '$this->app', 'function f() { app(); }', 'no $this'],
  ['all($a, $b)', 'map($a, fn ($x) => $x + $b)', 'all($y, $x);', 'would hide'],
  ['f($a)', '$a |> g(...)', 'f(1);', 'needs PHP 8.5'],
])('leaves %s to %s alone in %j', async (pattern, replacement, code, reason) => {
  expect(await rewritten(pattern, replacement, code)).toEqual({
    code,
    grades: [expect.stringContaining(reason)],
  });
});

it('limits a variable to a type and its subtypes', async () => {
  const code = (second) =>
    `class U {} class A extends U {} /** @param U $d */ function f(A $a, $b, $d) { $a->${second}(); $b->old(); $d->old(); }`;
  expect(await rewritten('$u->old()', '$u->fresh()', code('old'), { where: { $u: 'U' } })).toEqual({
    code: code('fresh'),
    grades: ['safe', expect.stringContaining('docblock')],
  });
});

describe('the command', () => {
  const files = {
    'composer.json': { require: { php: '^8.1' } },
    'src/a.php': '<?php is_null($x);',
    'b.php': '<?php is_null($y);',
  };

  it('searches without a replacement, and rewrites with one', () => {
    const project = projectWith(files);
    expect(runPhplx(project.root, ['rewrite', IS_NULL[0], 'src'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^src\/a.php:1:7/),
    });
    expect(runPhplx(project.root, ['rewrite', ...IS_NULL, 'src']).status).toBe(0);
    expect([project.read('src/a.php'), project.read('b.php')]).toEqual([
      '<?php $x === null;',
      files['b.php'],
    ]);
  });

  it.each([
    [['is_null($a', '1'], 'the pattern is no valid PHP'],
    [['f($a)', 'g($b)'], '$b, which the pattern does not bind'],
    [['f(...$a)', 'g($a)'], 'write it as ...$a'],
    [['f($a)', 'echo 1; echo 2;'], 'cannot be statements'],
    [['f($a)', '--where', '$b: int'], 'no variable $b'],
    [['f($a)', '--where', 'int'], 'must be a variable and its type'],
  ])('refuses %j', (words, message) => {
    expect(runPhplx(projectWith(files).root, ['rewrite', ...words])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it('prints a tree with its types', () => {
    const { stdout } = runPhplx(projectWith({ 'a.php': '<?php strlen("a") + 1;' }).root, [
      'tree',
      'a.php',
    ]);
    expect(stdout).toContain("expression: binary 1:7 operator='+'  // int");
  });
});

describe('a rewrite in phplx.json', () => {
  const rewrites = [
    {
      id: 'app/no-is-null',
      message: 'Compare with null.',
      pattern: IS_NULL[0],
      replacement: IS_NULL[1],
    },
  ];

  it('is a rule with ignores and fixtures', () => {
    const project = projectWith({
      'phplx.json': { rewrites },
      'a.php': '<?php\nis_null($x);\nis_null($y); // @phplx-ignore app/no-is-null\n',
      'phplx/fixtures/app/no-is-null/a.php.inc': '<?php is_null(1);\n-----\n<?php 1 === null;\n',
    });
    runPhplx(project.root, ['fix']);
    expect(project.read('a.php')).toContain('$x === null;\nis_null($y);');
    expect(runPhplx(project.root, ['test', '--no-php']).stderr).toContain('1 passed, 0 failed');
  });

  it('may not match its own result', () => {
    const { root } = projectWith({
      'phplx.json': { rewrites: [{ ...rewrites[0], replacement: '!is_null($a)' }] },
    });
    expect(runPhplx(root, ['check']).stderr).toContain('would never end');
  });
});
