import type { Project, Sources } from '#project';
import type { Symbols } from './symbols.ts';

/** What rules, transforms and type providers can all ask about the project. */
export interface ProjectContext {
  project: Project;
  sources: Sources;
  symbols: Symbols;
  /**
   * Computes something once for all files, such as the contents of a framework's configuration.
   *
   * The name must be unique, and the result must be plain JSON, because it is cached. `work` must
   * read everything through `sources` or `symbols`: a file that it merely captures from outside is
   * not recorded as a dependency.
   */
  shared<Result>(name: string, work: () => Result): Result;
  /**
   * One entry of a table that is built once for all files. After a fix, a file is checked again
   * only if an entry that it looked up has changed. With `shared`, every user would be.
   */
  lookUp<Value>(table: SharedTable<Value>, key: string): Value | undefined;
}

/** Its values must be plain JSON, because they are cached. */
export interface SharedTable<Value> {
  id: string;
  /** It runs again after a fix, so it must read everything through `context`. */
  build(context: ProjectContext): Map<string, Value>;
}
