/** Which of the project's PHP files hold a word, for questions that are asked of many symbols. */
import { ANY_FILE, type Sources, Unreadable } from '#project';

/** Making the index costs about as much as this many scans, and most runs need fewer. */
const SCANS_BEFORE_INDEX = 20;
const WORD = /\w+/g;
const ASCII_NAME = /^\w+$/;

class WordSearch {
  private scans = 0;
  private readonly pathsByWord = new Map<string, Set<string>>();
  /** The text of each file when it was last entered. */
  private readonly entered = new Map<string, string | Unreadable>();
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
    // A key for each word would have every changed file scanned for each.
    sources.dependencies.record(ANY_FILE);
    for (const path of this.entered.size > 0 ? sources.replaced.keys() : sources.phpFiles) {
      if (sources.isPhp(path)) this.enter(path);
    }
    const paths = [...(this.pathsByWord.get(word.toLowerCase()) ?? []), ...this.unreadable];
    return paths.sort((first, second) => this.positionOf(first) - this.positionOf(second));
  }

  private positionOf(path: string): number {
    return this.positions.get(path) ?? 0;
  }

  private enter(path: string): void {
    const text = this.sources.replaced.get(path) ?? this.sources.original(path);
    const before = this.entered.get(path);
    if (text === before) return;
    this.entered.set(path, text);
    for (const word of wordsIn(before)) this.pathsByWord.get(word)?.delete(path);
    for (const word of wordsIn(text))
      this.pathsByWord.set(word, (this.pathsByWord.get(word) ?? new Set<string>()).add(path));
    if (text instanceof Unreadable) this.unreadable.add(path);
  }
}

function wordsIn(text: string | Unreadable | undefined): Set<string> {
  return new Set(typeof text === 'string' ? text.toLowerCase().match(WORD) : []);
}

/** It holds no answer: each search is noted, and first catches up with what fixes have changed. */
const searches = new WeakMap<Sources, WordSearch>();

/** In any letter case, and in the order of `phpFiles`. A file that cannot be read may hold it. */
export function phpFilesWithWord(sources: Sources, word: string): string[] {
  const search = searches.get(sources) ?? new WordSearch(sources);
  searches.set(sources, search);
  return search.find(word);
}

/** Those in which the word may follow `->`. A comment or a line break can stand between them. */
export function phpFilesAccessing(sources: Sources, word: string): string[] {
  const access = new RegExp(`(?:->|\\*/|[\\r\\n])[ \\t]*${word}(?!\\w)`);
  return phpFilesWithWord(sources, word).filter((path) => {
    const text = sources.read(path);
    return text instanceof Unreadable || access.test(text);
  });
}
