/**
 * PHP files whose text the project's own code reads, as a template or as the output that a test
 * expects. Their bytes are data, so no change to them is safe.
 */

import { posix } from 'node:path';
import type { Analysis } from '#analysis';
import { looksLikeTestCaseFile, looksLikeTestData } from '#analysis';
import { ownFilesMatching, type Sources, textMatches, Unreadable } from '#project';
import {
  callSearchPattern,
  callTakingArgument,
  isMagicConstant,
  type Node,
  type NodeOf,
  type PhpFile,
  toText,
} from '#syntax';

const NAMES_PATH = /\.php['"]|__DIR__/;
const FOLDER_BELOW = /^(?:\/[\w-]+)+\/?$/;
const ASSERTION = String.raw`assert\w*(?:File(?:Equals|Matches)|(?:Equals|Format)File)\w*`;
const READER = new RegExp(`^\\\\?(?:file_get_contents|file|${ASSERTION})$`, 'i');
const CALLS_READER = callSearchPattern(
  new RegExp(`\\b(?:file_get_contents|(?<![>:$])file|${ASSERTION})`),
);
const NO_READER = /^\\?(?:file_exists|is_file|is_readable|file_put_contents|assertFileExists)$/i;

const FINDS_SOURCE_OF_CLASS = /\bgetFileName\b/i;
/** `SplFileInfo` has a method of that name too. */
const REFLECTS = /reflect/i;
const ANY_TEST_DATA = '*';

/** `a/b.php`, any path that ends in `/b.php`, the folder `a/` or any test data; and the file that reads it. */
type Reading = [path: string, reader: Reader];

interface Reader {
  path: string;
  line: number;
}

type Host = { analysis: Analysis; keep<Result>(name: string, work: () => Result): Result };

export class TextReaders {
  private readonly readers: Map<string, Reader>;
  private readonly answers = new Map<string, Reader | undefined>();

  constructor(host: Host) {
    this.readers = new Map(host.keep('files read as text', () => findReadings(host)));
  }

  readerOf(path: string): Reader | undefined {
    if (!this.answers.has(path)) this.answers.set(path, this.findReaderOf(path));
    return this.answers.get(path);
  }

  private findReaderOf(path: string): Reader | undefined {
    const parts = path.split('/');
    const endings = parts.map((_, at) => `/${parts.slice(at).join('/')}`);
    const folders = parts.map((_, at) => `${parts.slice(0, at).join('/')}/`);
    const keys = [path, ...endings, ...(looksLikeTestCaseFile(path) ? [] : folders)];
    if (looksLikeTestData(path)) keys.push(ANY_TEST_DATA);
    return keys.map((key) => this.readers.get(key)).find(Boolean);
  }
}

function findReadings({ analysis: { sources }, keep }: Host): Reading[] {
  const named = ownFilesMatching(sources, NAMES_PATH).flatMap((path) =>
    keep(`read as text by ${path}`, () => readingsBy(sources, path)),
  );
  // Code that reads the source of any class is tested on classes whose text the tests know.
  const reflecting = ownFilesMatching(sources, FINDS_SOURCE_OF_CLASS).find(
    (path) => textMatches(sources, path, REFLECTS) && textMatches(sources, path, CALLS_READER),
  );
  return reflecting ? [...named, [ANY_TEST_DATA, { path: reflecting, line: 1 }]] : named;
}

function readingsBy(sources: Sources, path: string): Reading[] {
  if (!textMatches(sources, path, CALLS_READER)) return [];
  const file = sources.open(path);
  return file instanceof Unreadable ? [] : [...readingsIn(file), ...foldersReadBy(file)];
}

/** A path often reaches its reader through a variable or a data provider, so any that is built counts. */
function readingsIn(file: PhpFile): Reading[] {
  const literals = file.nodesOf('string').filter(({ value }) => /[^/]\.php$/.test(value));
  return literals.flatMap((literal): Reading[] => {
    const whole = isLastPart(literal) ? (literal.parent as Node) : literal;
    const callee = calleeOf(whole, file);
    const isOtherUse = whole.parent?.kind === 'include' || NO_READER.test(callee);
    const mayBeRead = READER.test(callee) || (whole !== literal && !isOtherUse);
    return mayBeRead ? [[pathNamedBy(literal, whole, file), readerAt(file, literal)]] : [];
  });
}

/** A test's data often lies in a folder beside it, which it lists. */
function foldersReadBy(file: PhpFile): Reading[] {
  const joins = looksLikeTestCaseFile(file.path) ? file.nodesOf('binary') : [];
  return joins.flatMap(({ left, right }): Reading[] => {
    if (
      !isMagicConstant(left, '__DIR__') ||
      right.kind !== 'string' ||
      !FOLDER_BELOW.test(right.value)
    )
      return [];
    return [[posix.join(posix.dirname(file.path), right.value, '/'), readerAt(file, right)]];
  });
}

function isLastPart(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'interpolation') return parent.parts.at(-1) === node;
  return parent?.kind === 'binary' && parent.operator === '.' && parent.right === node;
}

/** The name of the function or method that takes it as an argument. */
function calleeOf(value: Node, file: PhpFile): string {
  const call = callTakingArgument(value);
  if (call?.kind === 'call') return file.textOf(call.callee);
  return call?.kind === 'methodCall' || call?.kind === 'staticCall' ? file.textOf(call.name) : '';
}

function pathNamedBy(literal: NodeOf<'string'>, whole: Node, file: PhpFile): string {
  const tail = toText(literal.value).replaceAll('\\', '/');
  const isFromHere = whole.kind === 'binary' && isMagicConstant(whole.left, '__DIR__');
  return posix.join(isFromHere ? posix.dirname(file.path) : '/', tail);
}

function readerAt(file: PhpFile, node: Node): Reader {
  return { path: file.path, line: file.lineOf(node.start) };
}
