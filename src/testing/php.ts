/** The PHPs that can load a fixture. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { PHP } from '@php-wasm/universal';
import { formatPhpVersion, NEWEST_PHP, type PhpVersion, parsePhpVersion } from '#syntax';
import { Sandbox } from './sandbox.ts';
import type { PhpRunner } from './wasm-php.ts';

type Files = ReadonlyMap<string, string>;

export interface Php {
  name: string;
  version: PhpVersion;
  /** All that a script prints, also when it dies. It is given the folder that holds the files. */
  run(files: Files, scriptIn: (folder: string) => string): Promise<string>;
}

export const NO_PHP =
  'The results were not loaded in PHP. For that, put php on the PATH, or install @php-wasm/node-8-5 and @php-wasm/universal beside phplx.';

/** Where the files are, as far as any output says. */
const FOLDER = '/fixture';
const TIMEOUT_MS = 30_000;

let runner: PhpRunner | undefined;
let search: Promise<Php | null> | undefined;

const WASM_PHP: Php = {
  name: 'PHP 8.5 (WebAssembly)',
  version: 805,
  async run(files, scriptIn) {
    // Its packages are large, so users of phplx need not have them.
    const { PhpRunner } = await import('./wasm-php.ts');
    runner ??= new PhpRunner();
    return runner.run(scriptIn(FOLDER), (php) => install(php, files));
  },
};

export function findPhp(): Promise<Php | null> {
  search ??= choosePhp();
  return search;
}

export async function requirePhp(): Promise<Php> {
  const php = await findPhp();
  if (!php) throw new Error(NO_PHP);
  return php;
}

/** The machine's own PHP comes first, unless it is too old to judge every fixture. */
export async function choosePhp(): Promise<Php | null> {
  const own = phpOnPath();
  if (own && own.version >= NEWEST_PHP) return own;
  const printed = await WASM_PHP.run(new Map(), () => '<?php echo 1;').catch(() => '');
  return printed === '1' ? WASM_PHP : own;
}

export function phpOnPath(): Php | null {
  const code = 'echo "\\n", PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;';
  const { stdout } = spawnSync('php', ['-r', code], { encoding: 'utf8', timeout: TIMEOUT_MS });
  // Warnings about php.ini can come before it.
  const version = parsePhpVersion(stdout?.split('\n').at(-1) ?? '');
  if (!version) return null;
  return { name: `PHP ${formatPhpVersion(version)} (from the PATH)`, version, run: runNatively };
}

function install(php: PHP, files: Files): void {
  if (php.isDir(FOLDER)) php.rmdir(FOLDER, { recursive: true });
  php.mkdir(FOLDER);
  for (const [path, bytes] of files) {
    php.mkdir(`${FOLDER}/${path}`.replace(/\/[^/]*$/, ''));
    php.writeFile(`${FOLDER}/${path}`, Buffer.from(bytes, 'latin1'));
  }
}

async function runNatively(files: Files, scriptIn: (folder: string) => string): Promise<string> {
  const sandbox = new Sandbox([...files].map(([path, bytes]) => [`files/${path}`, bytes]));
  const folder = join(sandbox.root, 'files');
  try {
    const { stdout, error } = spawnSync('php', ['-d', 'log_errors=0'], {
      input: scriptIn(folder),
      cwd: sandbox.root,
      encoding: 'utf8',
      timeout: TIMEOUT_MS,
    });
    if (error) throw new Error(`PHP did not finish loading the files: ${error.message}`);
    return stdout.replaceAll(folder, FOLDER);
  } finally {
    sandbox.remove();
  }
}
