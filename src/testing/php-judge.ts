/** Lets real PHP load a fixture's files. */
import type { PHP } from '@php-wasm/universal';
import { stringLiteral } from '../fixing/code.ts';
import { foldCase } from '../syntax/bytes.ts';
import { classesIn } from './composer-maps.ts';
import { PhpRunner } from './wasm-php.ts';

export interface Verdict {
  /** What stopped PHP, if anything did. */
  error: string | undefined;
  /** What the files printed. */
  output: string;
}

const ROOT = '/fixture';
const END = '\n-- loaded --';

/** PHP checks an attribute's target and arguments only when something asks for an instance. */
const INSTANTIATE_ATTRIBUTES = `
foreach ([...get_declared_classes(), ...get_declared_interfaces(), ...get_declared_traits()] as $name) {
    $class = new ReflectionClass($name);
    if ($class->isInternal()) continue;
    foreach ([$class, ...$class->getMethods(), ...$class->getProperties()] as $holder) {
        foreach ($holder->getAttributes() as $attribute) {
            if (class_exists($attribute->getName())) $attribute->newInstance();
        }
    }
}`;

const runner = new PhpRunner();

/** Requires each file in `vendor/` and then each other one, with an autoloader for their classes. */
export async function loadInPhp(
  files: ReadonlyMap<string, string>,
  checksAttributes: boolean,
): Promise<Verdict> {
  const script = scriptFor(files, checksAttributes);
  const printed = await runner.run(script, (php) => install(php, files));
  if (printed.endsWith(END)) return { error: undefined, output: printed.slice(0, -END.length) };
  return {
    error: /(?:Fatal|Parse) error: .*/.exec(printed)?.[0] ?? `it ended early: ${printed}`,
    output: printed,
  };
}

function install(php: PHP, files: ReadonlyMap<string, string>): void {
  if (php.isDir(ROOT)) php.rmdir(ROOT, { recursive: true });
  php.mkdir(ROOT);
  for (const [path, bytes] of files) {
    php.mkdir(`${ROOT}/${path}`.replace(/\/[^/]*$/, ''));
    // Only PHP's command line skips a shebang, and this PHP is a web server's.
    php.writeFile(`${ROOT}/${path}`, Buffer.from(bytes.replace(/^#!.*\r?\n/, ''), 'latin1'));
  }
}

function scriptFor(files: ReadonlyMap<string, string>, checksAttributes: boolean): string {
  const literal = (path: string) => stringLiteral(`${ROOT}/${path}`);
  const hex = (name: string) =>
    `hex2bin('${Buffer.from(foldCase(name), 'latin1').toString('hex')}')`;
  const classes = [...files].flatMap(([path, bytes]) =>
    classesIn(path, bytes).map((name) => `${hex(name)} => ${literal(path)}`),
  );
  const isVendor = (path: string) => Number(path.startsWith('vendor/'));
  const paths = [...files.keys()].sort((first, second) => isVendor(second) - isVendor(first));
  return `<?php
    ini_set('html_errors', '0');
    ini_set('display_errors', '1');
    error_reporting(E_ALL & ~E_DEPRECATED & ~E_WARNING);
    spl_autoload_register(static function ($name) {
        $file = [${classes.join(', ')}][strtolower($name)] ?? null;
        if ($file) require_once $file;
    });
    ${paths.map((path) => `(static function () { require_once ${literal(path)}; })();`).join('\n')}
    ${checksAttributes ? INSTANTIATE_ATTRIBUTES : ''}
    echo ${JSON.stringify(END)};`;
}
