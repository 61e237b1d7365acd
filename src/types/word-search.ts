/**
 * Finds the project's PHP files that contain a word. The first searches scan every file, and later
 * ones use an index of all words.
 */
import { ANY_FILE, type Sources, Unreadable } from '#project';

/** Making the index costs about as much as this many scans, and most runs need fewer. */
const SCANS_BEFORE_INDEX = 20;
const WORD = /\w+/g;
const ASCII_NAME = /^\w+$/;

class WordSearch {
  private scans = 0;
  private readonly pathsByWord = new Map<string, Set<string>>();
  /** The text of each file when it was last indexed. */
  private readonly indexedTexts = new Map<string, string | Unreadable>();
  private readonly unreadable = new Set<string>();
  private readonly positions: Map<string, number>;

  constructor(private readonly sources: Sources) {
    this.positions = new Map(sources.phpFiles.map((path, position) => [path, position]));
  }

  find(word: string): string[] {
    const { sources } = this;
    // A name holds only letters, digits, `_` and bytes above ASCII, so it needs no escaping.
    const pattern = new RegExp(`(?<!\\w)${word}(?!\\w)`, 'i');
    if (!ASCII_NAME.test(word) || this.scans++ < SCANS_BEFORE_INDEX)
      return sources.phpFilesMatching(pattern);
    // The result depends on all files. A dependency on this word alone would have the cache scan
    // each changed file once for every word.
    sources.dependencies.record(ANY_FILE);
    for (const path of this.indexedTexts.size > 0 ? sources.replaced.keys() : sources.phpFiles) {
      if (sources.isPhp(path)) this.addToIndex(path);
    }
    const paths = [...(this.pathsByWord.get(word.toLowerCase()) ?? []), ...this.unreadable];
    return paths.sort((first, second) => this.positionOf(first) - this.positionOf(second));
  }

  private positionOf(path: string): number {
    return this.positions.get(path) ?? 0;
  }

  private addToIndex(path: string): void {
    const text = this.sources.replaced.get(path) ?? this.sources.original(path);
    const before = this.indexedTexts.get(path);
    if (text === before) return;
    this.indexedTexts.set(path, text);
    for (const word of wordsIn(before)) this.pathsByWord.get(word)?.delete(path);
    for (const word of wordsIn(text))
      this.pathsByWord.set(word, (this.pathsByWord.get(word) ?? new Set<string>()).add(path));
    if (text instanceof Unreadable) this.unreadable.add(path);
  }
}

function wordsIn(text: string | Unreadable | undefined): Set<string> {
  return new Set(typeof text === 'string' ? text.toLowerCase().match(WORD) : []);
}

/**
 * It is safe to keep between results: each search records its dependency, and first indexes the
 * files that fixes have changed.
 */
const searches = new WeakMap<Sources, WordSearch>();

/**
 * The files that contain a word in any letter case, in the order of `phpFiles`. Files that cannot
 * be read are included.
 */
export function phpFilesWithWord(sources: Sources, word: string): string[] {
  const search = searches.get(sources) ?? new WordSearch(sources);
  searches.set(sources, search);
  return search.find(word);
}

/** The files that may contain `->word`. A comment or a line break can stand after the arrow. */
export function phpFilesAccessing(sources: Sources, word: string): string[] {
  const access = new RegExp(`(?:->|\\*/|[\\r\\n])[ \\t]*${word}(?!\\w)`);
  return phpFilesWithWord(sources, word).filter((path) => {
    const text = sources.read(path);
    return text instanceof Unreadable || access.test(text);
  });
}
