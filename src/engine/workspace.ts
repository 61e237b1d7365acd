import type { UsageProvider } from '../graph/usage/provider.ts';
import { ANY_FILE, fileKey } from '../project/dependencies.ts';
import { isWithin } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { type Sources, Unreadable } from '../project/sources.ts';
import type { Analysis, Collector, FileAnalysis } from '../rules/rule.ts';
import { changedKeys } from '../symbols/project-index.ts';
import type { FileSummary } from '../symbols/summary.ts';
import { Symbols } from '../symbols/symbols.ts';
import type { PhpFile } from '../syntax/php-file.ts';
import type { FileTypes } from '../types/file-types.ts';
import { Inference } from '../types/inference.ts';
import type { TypeProvider } from '../types/provider.ts';
import { Memo } from './memo.ts';

export interface NewText {
  path: string;
  text: string;
  /** Spares a parse, where the caller has had the tree. */
  summary?: FileSummary;
}

/** All that a run knows, kept true while fixes change files in memory. */
export class Workspace {
  readonly project: Project;
  readonly symbols: Symbols;
  readonly memo: Memo;
  readonly analysis: Analysis;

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
      collect: (collector) => this.collect(collector),
    };
  }

  analysisOf(file: PhpFile): FileAnalysis {
    const phpVersion = this.project.phpVersionOf(file.path);
    return { ...this.analysis, file, types: this.typesOf(file), phpVersion };
  }

  /** Takes new text for some files, and forgets every result that depended on what changed. */
  update(files: Iterable<NewText>): void {
    const { index } = this.symbols;
    const changed = new Set([ANY_FILE]);
    for (const { path, text, summary } of files) {
      const before = this.sources.isPhp(path) ? index.outlineOf(path) : undefined;
      this.sources.replace(path, text);
      changed.add(fileKey(path));
      if (!before) continue;
      index.refresh(path, summary);
      for (const key of changedKeys(before, index.outlineOf(path))) changed.add(key);
    }
    this.symbols.forgetLookups();
    this.inference = undefined;
    this.memo.invalidate(changed);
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

  private collect<Facts>(collector: Collector<Facts>): Map<string, Facts> {
    this.sources.dependencies.record(ANY_FILE);
    const facts = new Map<string, Facts>();
    const { foreignFolders } = this.project;
    for (const path of this.sources.phpFiles) {
      // Like vendor/, it is known by its declarations alone.
      if (foreignFolders.some((folder) => isWithin(path, folder))) continue;
      const found = this.memo.get(`collect ${collector.id} ${path}`, () => {
        const file = this.sources.open(path);
        return file instanceof Unreadable ? null : collector.collect(this.analysisOf(file));
      });
      if (found !== null) facts.set(path, found);
    }
    return facts;
  }
}
