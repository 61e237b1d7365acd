/**
 * Tells, from the text of files alone, which of them may add to a key of the index. It may name too
 * many files, but never too few, so a run that concerns few files need not parse the rest.
 */

import type { Sources } from '#project';
import { foldCase, shortName, toBytes } from '#syntax';

/** Blanks or a whole comment. Each can match in one way only, or a banner of `#` would take exponential time. */
const GAP = String.raw`(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|(?:\/\/|#).*[\r\n])`;
const NAME = String.raw`[\w\x80-\xff]+`;
/** A look-ahead, so that a match in a comment cannot swallow a real declaration after it. */
const CLASS_DECLARATION = new RegExp(
  String.raw`\b(?:class|interface|trait|enum)(?=${GAP}+(${NAME}))`,
  'gi',
);
/** Not `public function`, which is a method. */
const FUNCTION_DECLARATION = new RegExp(
  String.raw`\bfunction(?<!\b(?:public|protected|private|static) function)(?=(?:${GAP}|&)+(${NAME}))`,
  'gi',
);
/** The names after `extends`, `implements` or `use`. An import counts, since it may give a parent an alias. */
const SUPERTYPES = new RegExp(
  String.raw`\b(?:(?:extends|implements)\b(?=((?:${GAP}|[\w\x80-\xff\\,])*))|use\b(?=((?:${GAP}|[\w\x80-\xff\\,{}])*)))`,
  'gi',
);
const CONST = /\bconst\b/i;
/** The names that these two declare can be put together from several strings. */
const DEFINE = new RegExp(String.raw`\bdefine(?<!::define|[^-]->define)${GAP}*(?:\(|as\b)`, 'i');
const CLASS_ALIAS = /class_alias/i;
const WORD = new RegExp(NAME, 'g');

export class DeclarationSearch {
  private readonly byName = new Map<RegExp, Map<string, string[]>>();
  private readonly byMarker = new Map<string, readonly string[]>();
  private readonly byPattern = new Map<string, string[]>();

  constructor(
    private readonly sources: Sources,
    private readonly paths: readonly string[],
  ) {}

  pathsFor(key: string): readonly string[] {
    const [kind, fullName = ''] = key.split(':', 2);
    const name = foldCase(shortName(fullName));
    switch (kind) {
      case 'function':
        return this.naming(FUNCTION_DECLARATION, name);
      case 'class':
        // The made-up name of an anonymous class holds its file's path.
        return key.includes('@')
          ? this.paths.filter((path) => key.includes(foldCase(toBytes(path))))
          : [...this.naming(CLASS_DECLARATION, name), ...this.matching(CLASS_ALIAS)];
      case 'children':
        return [...this.naming(SUPERTYPES, name), ...this.matching(CLASS_ALIAS)];
      case 'marked':
        return this.marking(name);
      case 'constant':
        return [
          ...this.matching(CONST).filter((path) => this.textOf(path).includes(shortName(fullName))),
          ...this.matching(DEFINE),
        ];
      default:
        return this.paths;
    }
  }

  /** `marker` is a tag with its `@`, or the short name of an attribute. */
  private marking(marker: string): readonly string[] {
    let paths = this.byMarker.get(marker);
    if (!paths) {
      const spelling = marker.replace(/^@pure-callable$/, 'pure-c').replace(/\W/g, '.');
      paths = marker.startsWith('@')
        ? this.matching(new RegExp(spelling.replace(/^\./, '[@-]'), 'i'))
        : this.matching(/#\[/).filter((path) => new RegExp(spelling, 'i').test(this.textOf(path)));
      this.byMarker.set(marker, paths);
    }
    return paths;
  }

  /** The files in which a match of `pattern` holds this name. One scan serves all names. */
  private naming(pattern: RegExp, name: string): readonly string[] {
    let byName = this.byName.get(pattern);
    if (!byName) {
      byName = new Map();
      this.byName.set(pattern, byName);
      for (const path of this.paths) {
        for (const [, first, second] of this.textOf(path).matchAll(pattern)) {
          for (const word of foldCase(first ?? second ?? '').match(WORD) ?? [])
            if (!byName.get(word)?.push(path)) byName.set(word, [path]);
        }
      }
    }
    return byName.get(name) ?? [];
  }

  private matching(pattern: RegExp): string[] {
    const paths =
      this.byPattern.get(pattern.source) ??
      this.paths.filter((path) => pattern.test(this.textOf(path)));
    this.byPattern.set(pattern.source, paths);
    return paths;
  }

  private textOf(path: string): string {
    const text = this.sources.original(path);
    return typeof text === 'string' ? text : '';
  }
}
