/**
 * Generated files of extreme shapes, each at two sizes, within 1 GB of heap. Where the cost is linear,
 * doubling the size at most doubles the time.
 * Usage: tsx bench/limits.ts [SHAPE...]
 */
import { Sandbox } from '../src/testing/sandbox.ts';
import { measure, PHPLX } from './speed/measure.ts';

/** The attribute makes every call be inferred, and the subclass gives every file a fix. */
const HEADER = `<?php
class V { #[DaveLiddament\\PhpLanguageExtensions\\Friend(V::class)] function guarded() {} function m(): V {} }
class W extends V { function m(): V {} }
`;

const times = (count: number, part: (index: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);
const inFunction = (body: string) => `function f(V $v, $a) { ${body} $v->m(); }`;
const methods = (count: number, separator: string) =>
  times(count, (index) => `function m${index}() {}`, separator);

const SHAPES: Record<string, [size: number, code: (size: number) => string]> = {
  concatenations: [20_000, (size) => inFunction(`echo ${times(size, () => 'strlen($a)', ' . ')};`)],
  rows: [
    200_000,
    (size) =>
      `f(); return [${times(size, (index) => `['id' => ${index}, 'name' => 'n${index}'],`)}];`,
  ],
  branches: [
    20_000,
    (size) =>
      inFunction(`${times(size, (index) => `if ($a === ${index}) { $b = ${index}; }`, ' else')}`),
  ],
  variables: [
    20_000,
    (size) =>
      inFunction(times(size, (index) => `$x${index} = rand(); if ($x${index}) { $b = 1; }`)),
  ],
  chain: [20_000, (size) => inFunction(`$v${'->m()'.repeat(size)};`)],
  constructors: [
    20_000,
    (size) =>
      times(size, (index) => `class C${index} { function __construct(C${index + 1} $a) {} }`),
  ],
  classes: [
    20_000,
    (size) => times(size, (index) => `class C${index} extends V { function m(): V {} }`),
  ],
  methods: [
    20_000,
    (size) =>
      `class A {\n${methods(size, '\n')}\n}\nclass B extends A {\n${methods(size, '\n')}\n}`,
  ],
  'one line': [
    20_000,
    (size) => `class A { ${methods(size, ' ')} } class B extends A { ${methods(size, ' ')} }`,
  ],
};

function cost(code: string) {
  const sandbox = new Sandbox([['a.php', HEADER + code]]);
  const [node = '', ...script] = PHPLX;
  const flags = ['fix', '--dry-run', '--no-cache', '--php-version', '8.3'];
  const measured = measure(sandbox.root, [node, '--max-old-space-size=1024', ...script, ...flags]);
  sandbox.remove();
  return measured;
}

const wanted = process.argv.slice(2);
console.log('| Shape | Size | Time | Memory | Time against half the size |\n|---|--:|--:|--:|--:|');
for (const [name, [size, code]] of Object.entries(SHAPES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const [half, whole] = [cost(code(size / 2)), cost(code(size))];
  const growth = (whole.seconds / half.seconds).toFixed(1);
  console.log(
    `| ${name} | ${size} | ${whole.seconds.toFixed(1)} s | ${whole.megabytes.toFixed(0)} MB | ${growth} |`,
  );
}
