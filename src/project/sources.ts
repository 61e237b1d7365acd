import { type PhpFile, PhpSyntaxError, parsePhp, SourceText } from '#syntax';
import { ContentSearches } from './content-searches.ts';
import { Dependencies, fileKey, patternKey } from './dependencies.ts';
import type { Project } from './project.ts';
import { causeOf } from './system-error.ts';

/**
 * How much source text may have its syntax tree kept in memory. A tree that lives longer costs more
 * in garbage collection than parsing the file again.
 */
const KEPT_TREE_BYTES = 100_000;
/** A smaller file counts as this size, which keeps the list of trees short. */
const MIN_TREE_BYTES = 2000;
/** About this many average files fit into `KEPT_TREE_BYTES`. */
export const FEW_FILES = 8;

/** Returned instead of a file that cannot be read or parsed. */
export class Unreadable {
  constructor(
    readonly reason: string,
    /** Set if that is the reason. */
    readonly lineOfSyntaxError?: number,
  ) {}

  get isSyntaxError(): boolean {
    return this.lineOfSyntaxError !== undefined;
  }
}

/** The files of a run. Each is read from disk once, and fixes replace its text here, in memory. */
export class Sources {
  readonly dependencies = new Dependencies();
  readonly searches: ContentSearches;
  private readonly originals = new Map<string, string | Unreadable>();
  /** The new text of each file that a fix has changed. */
  readonly replaced = new Map<string, string>();
  /**
   * The syntax trees in memory, newest first. This is not a `Map`, because V8 keeps a `Map`'s
   * deleted values alive until a full garbage collection, which doubles the time spent on
   * collecting.
   */
  private trees: PhpFile[] = [];
  private readonly phpFileSet: Set<string>;
  private readonly pathsByPattern = new Map<string, string[]>();

  constructor(
    readonly project: Project,
    readonly phpFiles: readonly string[],
  ) {
    this.phpFileSet = new Set(phpFiles);
    this.searches = new ContentSearches(phpFiles, (path, pattern) => this.mayMatch(path, pattern));
  }

  isPhp(path: string): boolean {
    return this.phpFileSet.has(path);
  }

  read(path: string): string | Unreadable {
    this.dependencies.record(fileKey(path));
    return this.replaced.get(path) ?? this.original(path);
  }

  /** The text of a file of any type, or `undefined` if it is missing or cannot be read. */
  text(path: string): SourceText | undefined {
    const text = this.read(path);
    if (text instanceof Unreadable) return undefined;
    return this.keptTree(path) ?? new SourceText(path, text);
  }

  /**
   * Parses a PHP file. Two calls may return two different trees, so never compare nodes from
   * separate calls by identity.
   */
  open(path: string): PhpFile | Unreadable {
    this.dependencies.record(fileKey(path));
    const file = this.keptTree(path) ?? this.parse(path, false);
    if (!(file instanceof Unreadable)) this.keep(file);
    return file;
  }

  /** Like `open`, for a file that is about to be replaced, whose tree is not worth keeping. */
  openOnce(path: string): PhpFile | Unreadable {
    return this.keptTree(path) ?? this.parse(path, false);
  }

  /** Like `open`, but faster: the bodies of functions may be missing from the tree. */
  openDeclarations(path: string): PhpFile | Unreadable {
    return this.keptTree(path) ?? this.parse(path, true);
  }

  /**
   * The project's files, of any type, whose paths match. Prefer it to `project.files` in a rule: it
   * tells the cache to run the rule again when such a file is added or removed.
   */
  pathsMatching(pattern: RegExp): string[] {
    const key = patternKey('paths', pattern);
    this.dependencies.record(key);
    const found =
      this.pathsByPattern.get(key) ?? this.project.files.filter((path) => matches(path, pattern));
    this.pathsByPattern.set(key, found);
    return [...found];
  }

  /**
   * The project's PHP files whose content matches. Each new pattern reads every file, so use it
   * sparingly.
   */
  phpFilesMatching(pattern: RegExp): string[] {
    const found = this.searches.find(pattern);
    this.dependencies.record(patternKey('bytes', pattern));
    for (const path of found) this.dependencies.record(fileKey(path));
    return found;
  }

  /**
   * Whether a file's content matches. An unreadable file could contain anything, so it counts as a
   * match.
   */
  mayMatch(path: string, pattern: RegExp): boolean {
    const text = this.replaced.get(path) ?? this.original(path);
    return text instanceof Unreadable || matches(text, pattern);
  }

  replace(path: string, text: string): void {
    this.replaced.set(path, text);
    if (this.isPhp(path)) this.searches.update([path]);
    this.release(path);
  }

  /** The file as it was before any fix. */
  original(path: string): string | Unreadable {
    let text = this.originals.get(path);
    if (text === undefined) {
      text = this.load(path);
      this.originals.set(path, text);
    }
    return text;
  }

  /**
   * The hash of a file as it was before any fix. The file is not read if the cache shows it
   * unchanged.
   */
  digestOf(path: string): string | undefined {
    const { store } = this.project;
    if (store.knownDigestOf(path) === undefined) this.original(path);
    return store.knownDigestOf(path);
  }

  private load(path: string): string | Unreadable {
    try {
      return this.project.store.readSource(path) ?? new Unreadable('it does not exist');
    } catch (error) {
      return new Unreadable(`it cannot be read: ${causeOf(error)}`);
    }
  }

  private parse(path: string, skipBodies: boolean): PhpFile | Unreadable {
    const text = this.read(path);
    if (text instanceof Unreadable) return text;
    try {
      return parsePhp(path, text, { phpVersion: this.project.phpVersionOf(path), skipBodies });
    } catch (error) {
      if (!(error instanceof PhpSyntaxError)) throw error;
      const line = new SourceText(path, text).lineOf(error.offset);
      // At offset 0 the trouble is with the whole file, such as its encoding or its size.
      const isWhole = error.offset === 0 && error.message.startsWith('it ');
      return isWhole
        ? new Unreadable(error.message)
        : new Unreadable(`syntax error on line ${line}: ${error.message}`, line);
    }
  }

  private keptTree(path: string): PhpFile | undefined {
    return this.trees.find((tree) => tree.path === path);
  }

  /**
   * Keeps a parsed file in memory, so that the next few calls of `open` need not parse it again.
   */
  keep(file: PhpFile): void {
    if (this.trees[0] === file) return;
    let bytes = 0;
    const others = this.trees.filter((tree) => {
      bytes += Math.max(tree.text.length, MIN_TREE_BYTES);
      return tree !== file && bytes < KEPT_TREE_BYTES;
    });
    this.setTrees([file, ...others]);
  }

  /** Lets go of a tree that is not wanted again. Each garbage collection has to copy those that are kept. */
  release(path: string): void {
    this.setTrees(this.trees.filter((tree) => tree.path !== path));
  }

  private setTrees(trees: PhpFile[]): void {
    this.trees.length = 0;
    this.trees = trees;
  }
}

/** Resets `lastIndex`, since a pattern with the `g` flag would resume at its last match. */
function matches(text: string, pattern: RegExp): boolean {
  pattern.lastIndex = 0;
  return pattern.test(text);
}
