/**
 * What collectors find in each file. Parsing and inference are most of that work, so all the
 * collectors of a run take their turn beside whichever result first needs the file's tree.
 */

import type { Collector, FileAnalysis } from '#analysis';
import { ANY_FILE, isWithin, type Sources, Unreadable } from '#project';
import type { PhpFile } from '#syntax';
import type { Memo } from './memo.ts';

/** The parts of a `Workspace` that collectors run on. */
interface CollectorHost {
  readonly sources: Sources;
  readonly memo: Memo;
  analysisOf(file: PhpFile): FileAnalysis;
}

export class CollectorResults {
  /** Those that the run's rules have announced. */
  announced: () => readonly Collector<unknown>[] = () => [];

  constructor(private readonly workspace: CollectorHost) {}

  collect<Facts>(collector: Collector<Facts>): Map<string, Facts> {
    const { sources } = this.workspace;
    sources.dependencies.record(ANY_FILE);
    const facts = new Map<string, Facts>();
    for (const path of sources.phpFiles.filter((each) => this.isCollected(each))) {
      const found = this.getAndCollect(nameOf(collector, path), path, () =>
        this.run(collector, path),
      );
      if (found !== null) facts.set(path, found);
    }
    return facts;
  }

  /** Like `memo.get`. The facts share the result's types, and so they share its dependencies. */
  getAndCollect<Result>(name: string, path: string, work: () => Result): Result {
    const { memo } = this.workspace;
    const collected = new Map<string, unknown>();
    const result = memo.get(name, () => {
      const own = work();
      for (const collector of this.isCollected(path) ? this.announced() : []) {
        const other = nameOf(collector, path);
        if (other === name || collected.has(other) || memo.has(other)) continue;
        try {
          collected.set(other, this.run(collector, path));
        } catch {
          // It will throw again when its own rule asks, and that rule will be named.
          break;
        }
      }
      return own;
    });
    for (const [other, facts] of collected) memo.addWithSameKeys(name, other, facts);
    return result;
  }

  private run<Facts>(collector: Collector<Facts>, path: string): Facts | null {
    const file = this.workspace.sources.open(path);
    return file instanceof Unreadable ? null : collector.collect(this.workspace.analysisOf(file));
  }

  /** Like vendor/, a foreign folder is known by its declarations alone. */
  private isCollected(path: string): boolean {
    return !this.workspace.sources.project.foreignFolders.some((folder) => isWithin(path, folder));
  }
}

function nameOf({ id }: Collector<unknown>, path: string): string {
  return `collect ${id} ${path}`;
}
