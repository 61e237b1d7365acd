/** Lets real PHP load a fixture's files. */
import { stringLiteral } from '#editing';
import { foldCase } from '#syntax';
import { classesIn } from './composer-maps.ts';
import type { Php } from './php.ts';

export interface LoadResult {
  /** What stopped PHP, if anything did. */
  error: string | undefined;
  /** What the files printed. */
  output: string;
}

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

/** Requires each file in `vendor/` and then each other one, with an autoloader for their classes. */
export async function loadInPhp(
  php: Php,
  files: ReadonlyMap<string, string>,
  checksAttributes: boolean,
): Promise<LoadResult> {
  // Only PHP's command line skips a shebang, and the WebAssembly one is a web server's.
  const plain = new Map([...files].map(([path, bytes]) => [path, bytes.replace(/^#!.*\r?\n/, '')]));
  const printed = await php.run(plain, (folder) => scriptFor(folder, files, checksAttributes));
  if (printed.endsWith(END)) return { error: undefined, output: printed.slice(0, -END.length) };
  return {
    error: /(?:Fatal|Parse) error: .*/.exec(printed)?.[0] ?? `it ended early: ${printed}`,
    output: printed,
  };
}

function scriptFor(
  folder: string,
  files: ReadonlyMap<string, string>,
  checksAttributes: boolean,
): string {
  const literal = (path: string) => stringLiteral(`${folder}/${path}`);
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
