/** Symfony's container, and so Drupal's, autowires a type only if a service has it as id or alias. */
import { type Analysis, escapeRegExp } from '#analysis';
import type { ClassInfo } from '#symbols';
import { shortName } from '#syntax';

const SERVICE_FILE = /(?:^|\/)(?:[\w-]+\.)?services\.(?:ya?ml|xml)$|(?:^|\/)config\/services\.php$/;
const IN_TESTS = /(?:^|\/)tests?\//i;
/** Symfony then gives each interface that it finds the alias of its only class. */
const SCANS_FOLDER = /^\s+resource:|<prototype\s|->load\(/m;

export function lacksServiceAlias(injectable: ClassInfo, { sources }: Analysis): boolean {
  const paths = sources.pathsMatching(SERVICE_FILE).filter((path) => !IN_TESTS.test(path));
  const texts = paths.map((path) => sources.text(path)?.text ?? '');
  const id = idPatternOf(injectable.name);
  const provides = (text: string) =>
    id.test(text) || (injectable.isInterface && SCANS_FOLDER.test(text));
  return texts.length > 0 && !texts.some(provides);
}

function idPatternOf(className: string): RegExp {
  const name = escapeRegExp(className);
  const inYaml = `^\\s*['"]?${name}['"]?\\s*:`;
  const inXml = `<service\\s[^>]*\\bid="${name}"`;
  const inPhp = `->(?:alias|set)\\([\\w\\\\]*\\b${shortName(className)}::class`;
  return new RegExp([inYaml, inXml, inPhp].join('|'), 'm');
}
