/** Writes what `composer dump-autoload` would, for the `vendor/` of a fixture. */
import { stringLiteral } from '#editing';
import { OLDEST_PHP, PhpSyntaxError, parsePhp, toBytes } from '#syntax';

export function composerMapsFor(
  files: ReadonlyMap<string, string>,
): [path: string, bytes: string][] {
  const installed = [...files].filter(([path]) => /^vendor\/.*\.php$/.test(path));
  const bringsItsOwn = installed.some(([path]) => path.startsWith('vendor/composer/autoload_'));
  if (installed.length === 0 || bringsItsOwn) return [];
  const entry = (key: string, path: string) =>
    `${stringLiteral(key)} => $baseDir . ${stringLiteral(toBytes(`/${path}`))}`;
  const classes = installed.flatMap(([path, bytes]) =>
    classesIn(path, bytes).map((name) => entry(name, path)),
  );
  const maps = { classmap: classes, files: installed.map(([path]) => entry(path, path)), psr4: [] };
  return Object.entries(maps).map(([name, entries]) => [
    `vendor/composer/autoload_${name}.php`,
    `<?php\n$baseDir = dirname(dirname(__DIR__));\nreturn array(${entries.join(',\n')});\n`,
  ]);
}

export function classesIn(path: string, bytes: string): string[] {
  try {
    const { declarations } = parsePhp(path, bytes, { phpVersion: OLDEST_PHP, skipBodies: true });
    return declarations.flatMap((node) =>
      node.kind === 'class' && node.name ? node.fullName : [],
    );
  } catch (error) {
    if (error instanceof PhpSyntaxError) return [];
    throw error;
  }
}
