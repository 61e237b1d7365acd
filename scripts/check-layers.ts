/** Fails if an import runs against the layers. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Each may import only those before it. */
const LAYERS = [
  'src/syntax',
  'src/formats',
  'src/project',
  'src/symbols',
  'src/types',
  'src/graph',
  'src/call-graph',
  'src/analysis',
  'src/editing',
  'src/pack',
  'src/api',
  'frameworks',
  'rules',
  'transforms',
  'src/engine',
  'src/git',
  'src/report',
  'src/testing',
  'src/cli',
];

const OWNERS: [RegExp, string][] = [
  [/^(?:php-parser|prettier|@prettier)\b/, 'src/syntax'],
  [/^commander$/, 'src/cli'],
  [/^@php-wasm\b/, 'src/testing'],
];

const PUBLIC_API = 'src/api/index.ts';
const IMPORT = /(?:\bfrom|^import|\bimport\()\s*'([^']+)'/gm;

function layerOf(path: string): string | undefined {
  return LAYERS.find((layer) => path.startsWith(`${layer}/`));
}

function problemWith(file: string, specifier: string): string | undefined {
  const layer = layerOf(file);
  if (!layer) return 'is in no layer';
  if (!specifier.startsWith('.')) {
    const owner = OWNERS.find(([pattern]) => pattern.test(specifier))?.[1];
    return owner && owner !== layer ? `imports ${specifier}, which only ${owner} may` : undefined;
  }
  const path = posix.join(posix.dirname(file), specifier);
  // The plug-ins prove the public API by needing nothing else, not even each other.
  if (layer === 'plugins') {
    const isOwn = path.split('/')[1] === file.split('/')[1] && path.startsWith('plugins/');
    return isOwn || path === PUBLIC_API ? undefined : `imports ${specifier}, which is not public`;
  }
  const target = layerOf(path);
  const isBelow = target && LAYERS.indexOf(target) <= LAYERS.indexOf(layer);
  return isBelow ? undefined : `imports ${specifier}, which is not below ${layer}`;
}

const files = ['src', 'frameworks', 'rules', 'transforms']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((entry) => `${folder}/${entry}`),
  )
  .filter((file) => file.endsWith('.ts'));
const problems = files.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([, specifier]) => {
    const problem = problemWith(file, specifier as string);
    return problem ? `${file} ${problem}` : [];
  }),
);
console.log(problems.join('\n') || `The imports of ${files.length} files follow the layers.`);
process.exitCode = problems.length > 0 ? 1 : 0;
