/** Parses a file, trying each dialect of PHP in turn. docs/syntax.md lists the dialects. */

import { type BodiesToSkip, Cursor } from './grammar/cursor.ts';
import { parseProgram } from './grammar/program.ts';
import type { Dialect } from './lexer/php-lexer.ts';
import { tokenize } from './lexer/tokenize.ts';
import { PhpFile } from './php-file.ts';
import { NEWEST_PHP, OLDEST_PHP, type PhpVersion } from './php-version.ts';
import { conflictMarkerIn, PhpSyntaxError } from './syntax-error.ts';

export interface ParseOptions {
  /**
   * The project's lowest PHP version. Its syntax is tried if the file is not valid in the newest.
   */
  phpVersion?: PhpVersion;
  /**
   * Skips each function body that declares no class or function. It is left empty, and not checked.
   */
  skipBodies?: boolean;
}

const MAX_BYTES = 16 * 2 ** 20;
const NEWEST: Dialect = { version: NEWEST_PHP, shortTags: true };

/**
 * `source` is a byte string (see bytes.ts). If no dialect fits, it throws the `PhpSyntaxError` that
 * lies furthest into the file.
 */
export function parsePhp(path: string, source: string, options: ParseOptions = {}): PhpFile {
  if (/^(?:\xff\xfe|\xfe\xff|<\0\?\0|\0<\0\?)/.test(source)) {
    throw new PhpSyntaxError('it is saved as UTF-16, which PHP cannot run; save it as UTF-8', 0);
  }
  if (source.length > MAX_BYTES)
    throw new PhpSyntaxError('it is larger than the limit of 16 MiB', 0);
  let furthest: PhpSyntaxError | undefined;
  for (const dialect of dialectsFor(
    Math.max(options.phpVersion ?? NEWEST_PHP, OLDEST_PHP),
    source,
  )) {
    try {
      return parseDialect(path, source, dialect, options.skipBodies ? 'all' : 'none');
    } catch (error) {
      if (!(error instanceof PhpSyntaxError)) throw error;
      if (!furthest || error.offset > furthest.offset) furthest = error;
    }
  }
  throw conflictMarkerIn(source) ?? furthest;
}

/**
 * Parses in one dialect only. It checks an edited file, where trying an older syntax could hide
 * what the edit broke.
 */
export function parseDialect(
  path: string,
  source: string,
  dialect: Dialect,
  bodiesToSkip: BodiesToSkip = 'none',
): PhpFile {
  const cursor = new Cursor(path, source, tokenize(source, dialect), dialect.version, bodiesToSkip);
  const root = parseProgram(cursor);
  const { comments, openTagEnd } = cursor.tokens;
  const { scopes, parentheses } = cursor;
  const declarations = cursor.declarations.sort((first, second) => first.start - second.start);
  return new PhpFile(path, source, {
    dialect,
    root,
    comments,
    openTagEnd,
    scopes,
    parentheses,
    declarations,
  });
}

function* dialectsFor(version: PhpVersion, source: string): Iterable<Dialect> {
  yield NEWEST;
  if (version < NEWEST_PHP) yield { version, shortTags: true };
  if (/<\?(?!php|=|xml)/i.test(source)) {
    yield { version: NEWEST_PHP, shortTags: false };
    if (version < NEWEST_PHP) yield { version, shortTags: false };
  }
}
