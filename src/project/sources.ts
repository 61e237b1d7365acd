import { type PhpFile, PhpSyntaxError, parsePhp, SourceText } from '#syntax';
import { ContentSearches } from './content-searches.ts';
import { Dependencies, fileKey, patternKey } from './dependencies.ts';
import type { Project } from './project.ts';
import { causeOf } from './system-error.ts';

/** A tree that outlives a few files costs more in garbage collection than parsing it again does. */
const KEPT_TREE_BYTES = 100_000;
/** Keeps the list of trees short. */
const MIN_TREE_BYTES = 2000;
/** The trees of so many ordinary files are kept at once. */
export const FEW_FILES = 8;

/** Why a file is left alone. */
export class Unreadable {
  constructor(readonly reason: string) {}
}

/** The files of a run: each is read once, and fixes replace its text here, not on disk. */
export class Sources {
  readonly dependencies = new Dependencies();
  readonly searches: ContentSearches;
  private readonly originals = new Map<string, string | Unreadable>();
  /** The text that fixes have given some files. */
  readonly replaced = new Map<string, string>();
  /**
   * The newest first. A `Map` would not do: the tables that it outgrows hold on to deleted trees
   * until a full collection, which doubles the time that the collector takes.
   */
  private trees: PhpFile[] = [];
  private readonly phpFileSet: Set<string>;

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

  /** A file of any type, or nothing if it is absent or cannot be read. */
  text(path: string): SourceText | undefined {
    const text = this.read(path);
    if (text instanceof Unreadable) return undefined;
    return this.keptTree(path) ?? new SourceText(path, text);
  }

  /** The whole tree. Two calls may give two trees, so do not compare nodes across them. */
  open(path: string): PhpFile | Unreadable {
    this.dependencies.record(fileKey(path));
    const file = this.keptTree(path) ?? this.parse(path, false);
    if (!(file instanceof Unreadable)) this.keep(file);
    return file;
  }

  /** A tree that holds at least the declarations. */
  openDeclarations(path: string): PhpFile | Unreadable {
    return this.keptTree(path) ?? this.parse(path, true);
  }

  /** The project's files, of any type, whose paths match. Unlike `project.files`, it is noted. */
  pathsMatching(pattern: RegExp): string[] {
    this.dependencies.record(patternKey('paths', pattern));
    return this.project.files.filter((path) => matches(path, pattern));
  }

  /** The project's PHP files whose bytes match. A new pattern reads them all, so keep it for rare questions. */
  phpFilesMatching(pattern: RegExp): string[] {
    const found = this.searches.find(pattern);
    this.dependencies.record(patternKey('bytes', pattern));
    for (const path of found) this.dependencies.record(fileKey(path));
    return found;
  }

  /** A file that cannot be read may hold anything. */
  mayMatch(path: string, pattern: RegExp): boolean {
    const text = this.replaced.get(path) ?? this.original(path);
    return text instanceof Unreadable || matches(text, pattern);
  }

  replace(path: string, text: string): void {
    this.replaced.set(path, text);
    if (this.isPhp(path)) this.searches.update([path]);
    this.setTrees(this.trees.filter((tree) => tree.path !== path));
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

  /** Of the file as it was before any fix. It is read only if no stamp vouches for it. */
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
      return new Unreadable(
        isWhole ? error.message : `syntax error on line ${line}: ${error.message}`,
      );
    }
  }

  private keptTree(path: string): PhpFile | undefined {
    return this.trees.find((tree) => tree.path === path);
  }

  /** The file's tree, for the next few calls of `open`. */
  keep(file: PhpFile): void {
    if (this.trees[0] === file) return;
    let bytes = 0;
    const others = this.trees.filter((tree) => {
      bytes += Math.max(tree.text.length, MIN_TREE_BYTES);
      return tree !== file && bytes < KEPT_TREE_BYTES;
    });
    this.setTrees([file, ...others]);
  }

  private setTrees(trees: PhpFile[]): void {
    this.trees.length = 0;
    this.trees = trees;
  }
}

/** With the flag `g`, `test` alone would go on from where it last matched. */
function matches(text: string, pattern: RegExp): boolean {
  pattern.lastIndex = 0;
  return pattern.test(text);
}
