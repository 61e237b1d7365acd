/**
 * Formats generated PHP with prettier-php, which is loaded only when there is something to format.
 */

import type { Options, Plugin } from 'prettier';
import { importModule } from './import-module.ts';

/**
 * What a piece of generated code is. Prettier takes only whole files, so each kind has code to wrap
 * it in.
 */
export type FragmentKind = keyof typeof WRAPPERS;

const WRAPPERS = {
  attribute: ['#[', ']\nfunction f() {}'],
  arguments: ['f(', ');'],
  expression: ['', ';'],
  type: ['function f(): ', ' {}'],
  parameter: ['function f(', ') {}'],
  statement: ['', ''],
  member: ['class C\n{\n', '\n}'],
} as const;

/** The cache of formatted fragments, by kind, width and code. The engine keeps it between runs. */
export const printedFragments = new Map<string, string>();

/**
 * Formats one fragment. Its lines end in `\n` and are indented by tabs. With no `width`, only
 * statements and members have their long lines wrapped.
 */
export async function printFragment(
  form: FragmentKind,
  code: string,
  width?: number,
): Promise<string> {
  const key = `${form}${width ?? ''} ${code}`;
  const result = printedFragments.get(key) ?? (await print(form, code, width));
  printedFragments.set(key, result);
  return result;
}

async function print(form: FragmentKind, code: string, width: number | undefined): Promise<string> {
  const [before, after] = WRAPPERS[form];
  const wraps = form === 'statement' || form === 'member';
  const whole = await printFile(`<?php\n${before}${code}${after}\n`, {
    phpVersion: '8.0',
    printWidth: width ?? (wraps ? 100 : 100_000),
    tabWidth: 4,
    singleQuote: true,
    useTabs: true,
  });
  const body = whole.slice('<?php'.length).trim();
  if (!body.startsWith(before) || !body.endsWith(after)) {
    throw new Error(`prettier-php did not print "${code}" as one ${form}`);
  }
  const inside = body.slice(before.length, body.length - after.length);
  return form === 'member' ? inside.replace(/^\t/gm, '') : inside;
}

export async function printFile(text: string, options: Options): Promise<string> {
  const [{ format }, plugin] = await Promise.all([
    importModule<typeof import('prettier/standalone')>('prettier/standalone'),
    importModule<{ default: Plugin }>('@prettier/plugin-php/standalone'),
  ]);
  return format(text, { ...options, parser: 'php', plugins: [plugin.default] });
}

/** The project's own prettier settings for a file, or nothing if it has none or ignores the file. */
export async function prettierOptionsFor(
  file: string,
  ignoreFile: string,
): Promise<Options | undefined> {
  const { getFileInfo, resolveConfig } = await importModule<typeof import('prettier')>('prettier');
  const { ignored } = await getFileInfo(file, { ignorePath: ignoreFile, resolveConfig: false });
  return ignored ? undefined : ((await resolveConfig(file, { editorconfig: true })) ?? undefined);
}
