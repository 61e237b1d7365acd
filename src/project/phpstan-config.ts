/** The settings of the PHPStan plug-ins that phplx replaces, from `phpstan.neon` and what it includes. */
import { posix } from 'node:path';
import { decodeText } from './json.ts';
import type { Sources } from './sources.ts';

export interface PluginSettings {
  mode?: string;
  testNamespace?: string;
  /** PestStan's. */
  testCaseClass?: string;
}

/** In the order in which PHPStan looks for them. */
const CONFIG_FILES = [
  '.phpstan.neon',
  'phpstan.neon',
  '.phpstan.neon.dist',
  'phpstan.neon.dist',
  '.phpstan.dist.neon',
  'phpstan.dist.neon',
];

export function readPluginSettings(sources: Sources): PluginSettings {
  const path = CONFIG_FILES.find((name) => sources.text(name));
  return path ? settingsIn(sources, path, new Set()) : {};
}

function settingsIn(sources: Sources, path: string, seen: Set<string>): PluginSettings {
  if (seen.has(path) || sources.project.isVendor(path) || !/\.neon(?:\.dist)?$/.test(path))
    return {};
  seen.add(path);
  const text = decodeText(sources.text(path)?.text ?? '')
    .replace(/\r\n?/g, '\n')
    .replace(/(?:^|[ \t])#.*/gm, '');
  const included = (sectionOf(text, 'includes') ?? '')
    .split(/[\n,[\]]/)
    .map((item) => unquote(item.replace(/^\s*- /, '')));
  const inherited = included
    .filter(Boolean)
    .map((name) => settingsIn(sources, posix.join(posix.dirname(path), name), seen));
  const section = ['phpLanguageExtensions', 'peststan']
    .map((key) => sectionOf(text, key) ?? '')
    .join('\n');
  const own = [
    ...section.matchAll(/\b(mode|testNamespace|testCaseClass)[ \t]*[:=][ \t]*([^,}\])\n]*)/g),
  ];
  return Object.assign(
    {},
    ...inherited,
    ...own.map(([, key = '', value = '']) => ({ [key]: unquote(value) })),
  );
}

/** The rest of a key's line, and the lines that are indented below it. */
function sectionOf(text: string, key: string): string | undefined {
  return new RegExp(`^([ \\t]*)${key}:(.*(?:\\n(?:\\1[ \\t-].*|[ \\t]*$))*)`, 'm').exec(text)?.[2];
}

function unquote(value: string): string {
  const text = value.trim();
  if (text.startsWith('"')) return text.slice(1, -1).replaceAll('\\\\', '\\');
  return text.startsWith("'") ? text.slice(1, -1) : text;
}
