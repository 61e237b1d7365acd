/**
 * PHP's own classes, functions and constants. data/builtins.json holds each as lines of PHP stub
 * code, and each line names the versions that have it. The stub is parsed like any other file.
 */

import { readFileSync } from 'node:fs';
import { packageFile } from '#project';
import { countWhile, NEWEST_PHP, namespaceOf, type PhpVersion, parsePhp } from '#syntax';
import { classKey } from './keys.ts';
import { summarize } from './summarize.ts';
import { EMPTY_SUMMARY, type FileSummary, type SignatureSummary } from './summary.ts';

/** The data starts at PHP 8.0. A project on PHP 7.4 gets the symbols of 8.0. */
const OLDEST_DESCRIBED = 800;

/**
 * The symbol's name, then the lines of its stub, each after its versions:
 * `801-805 function f() {}`.
 */
type Entry = [name: string, ...lines: string[]];

/**
 * data/builtins.json, which has one symbol on each line, sorted by key. Most runs need few symbols,
 * so a line is found by binary search and parsed alone.
 */
let data: { text: string; lineStarts: number[] } | undefined;

function entryOf(key: string): Entry | undefined {
  data ??= readData();
  const { text, lineStarts } = data;
  const head = `${JSON.stringify(key)}:`;
  const start =
    lineStarts[countWhile(lineStarts, (each) => text.slice(each, each + head.length) < head)];
  if (start === undefined || !text.startsWith(head, start)) return undefined;
  return JSON.parse(
    text.slice(start + head.length, text.indexOf('\n', start)).replace(/,?\r?$/, ''),
  );
}

function readData(): { text: string; lineStarts: number[] } {
  const text = readFileSync(packageFile('data/builtins.json'), 'latin1');
  const lineStarts: number[] = [];
  for (let at = text.indexOf('\n'); text[at + 1] === '"'; at = text.indexOf('\n', at + 1))
    lineStarts.push(at + 1);
  return { text, lineStarts };
}

/** Whether any supported PHP has the symbol. */
export function isEverBuiltin(key: string): boolean {
  return entryOf(key) !== undefined;
}

export function builtinSummary(key: string, version: PhpVersion): FileSummary {
  const [name, ...lines] = entryOf(key) ?? [''];
  const present = lines.filter((line) => isInVersion(line, version)).map((line) => line.slice(8));
  if (present.length === 0) return EMPTY_SUMMARY;
  const closing = key.startsWith('class:') ? '}' : '';
  const stub = `<?php namespace ${namespaceOf(name)} { ${present.join('\n')} ${closing} }`;
  const summary = summarize(parsePhp(key, stub));
  if (version < OLDEST_DESCRIBED) {
    for (const signature of [
      ...summary.functions,
      ...summary.classes.flatMap(({ methods }) => methods),
    ])
      moveReturnTypeToDocblock(signature);
  }
  return summary;
}

/**
 * PHP 7's functions return `false` or `null` where PHP 8's throw. So for PHP 7, the return type
 * moves into a `@return` tag, which no safe fix relies on.
 */
function moveReturnTypeToDocblock(signature: SignatureSummary): void {
  if (!signature.returnType) return;
  signature.doc = `/** @return ${signature.returnType}\n${signature.doc?.slice('/**'.length) ?? '*/'}`;
  signature.returnType = null;
}

/** Whether a built-in class declares a method in every PHP version from this one on. */
export function hasBuiltinMethodSince(
  className: string,
  method: string,
  from: PhpVersion,
): boolean {
  const lines =
    entryOf(classKey(className))?.filter((line) => line.includes(` function ${method}(`)) ?? [];
  return [from, NEWEST_PHP].every((version) => lines.some((line) => isInVersion(line, version)));
}

function isInVersion(line: string, version: PhpVersion): boolean {
  const described = Math.min(Math.max(version, OLDEST_DESCRIBED), NEWEST_PHP);
  return Number(line.slice(0, 3)) <= described && described <= Number(line.slice(4, 7));
}
