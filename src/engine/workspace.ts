import type { Analysis, FileAnalysis } from '#analysis';
import type { UsageProvider } from '#graph';
import { ANY_FILE, fileKey, type Project, patternOfKey, type Sources } from '#project';
import type { ObserverHost } from '#safety';
import type { SharedTable } from '#symbols';
import { type FileSummary, Symbols } from '#symbols';
import type { PhpFile } from '#syntax';
import { type FileTypes, Inference, type TypeProvider } from '#types';
import { VendorResults } from './cache/vendor-results.ts';
import { CollectorResults } from './collector-results.ts';
import { Memo } from './memo.ts';

export interface NewText {
  path: string;
  text: string;
  /** What the new text declares, if the caller knows, so that it is not parsed again. */
  summary?: FileSummary;
  /** The parsed file, kept in small runs so that it is not parsed again. */
  tree?: PhpFile;
}

/** All that a run knows, kept true while fixes change files in memory. */
export class Workspace {
  readonly project: Project;
  readonly symbols: Symbols;
  readonly memo: Memo;
  readonly analysis: Analysis;
  readonly collectorResults = new CollectorResults(this);

  readonly vendorResults = new VendorResults();
  private inference: Inference | undefined;

  constructor(
    readonly sources: Sources,
    private readonly typeProviders: readonly TypeProvider[] = [],
    usageProviders: readonly UsageProvider[] = [],
  ) {
    this.project = sources.project;
    this.symbols = new Symbols(sources, (name, work) => this.memo.get(`vendor ${name}`, work));
    this.memo = new Memo(sources.dependencies, (work) => this.withFreshTypes(work));
    this.analysis = {
      project: this.project,
      sources,
      symbols: this.symbols,
      usageProviders,
      typesOf: (file) => this.typesOf(file),
      shared: (name, work) => this.memo.share(name, work),
      lookUp: (table, key) => this.lookUp(table, key),
      collect: (collector) => this.collectorResults.collect(collector),
    };
  }

  get observerHost(): ObserverHost {
    return {
      analysis: this.analysis,
      keep: (name, work) => this.memo.share(name, work),
      keepForVendor: (composer, name, work) => this.vendorResults.get(composer, name, work),
    };
  }

  analysisOf(file: PhpFile): FileAnalysis {
    const phpVersion = this.project.phpVersionOf(file.path);
    return { file, types: this.typesOf(file), phpVersion, ...this.analysis };
  }

  /** Takes new text for some files, and forgets every result that depended on what changed. */
  update(files: Iterable<NewText>): void {
    const { index } = this.symbols;
    const paths: string[] = [];
    const changed: string[][] = [];
    for (const { path, text, summary, tree } of files) {
      paths.push(path);
      if (this.sources.isPhp(path)) changed.push(index.replace(path, text, summary));
      else this.sources.replace(path, text);
      if (tree) this.sources.keep(tree);
    }
    this.symbols.forgetLookups();
    this.inference = undefined;
    this.forget(paths, changed.flat());
  }

  /** Forgets the results that rest on the bytes of these files, or on these other keys. */
  forget(paths: readonly string[], keys: readonly string[]): void {
    const { sources, memo } = this;
    const phpFiles = paths.filter((path) => sources.isPhp(path));
    const searches = [...memo.patternKeys].filter((key) => {
      const pattern = patternOfKey('bytes', key);
      return pattern && phpFiles.some((path) => sources.mayMatch(path, pattern));
    });
    memo.invalidate(new Set([ANY_FILE, ...paths.map(fileKey), ...searches, ...keys]));
  }

  private lookUp<Value>(table: SharedTable<Value>, key: string): Value | undefined {
    const build = () => Object.fromEntries(table.build(this.analysis));
    return this.memo.row(table.id, key, build) as Value | undefined;
  }

  private typesOf(file: PhpFile): FileTypes {
    this.inference ??= new Inference(this.analysis, this.typeProviders);
    return this.inference.typesOf(file);
  }

  /** A type that was remembered for one result would hide its dependencies from the next. */
  private withFreshTypes<Result>(work: () => Result): Result {
    const outer = this.inference;
    this.inference = undefined;
    try {
      return work();
    } finally {
      this.inference = outer;
    }
  }
}
