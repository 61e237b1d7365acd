import type { Observation, ProjectOptions } from '#project';
import type { Outline } from '#symbols';
import type { MemoEntry } from '../memo.ts';
import type { RuleChoice } from '../selection.ts';

/** What a worker needs to open the same session, and the files that are its share. */
export interface Assignment {
  root: string;
  projectOptions: ProjectOptions;
  options: RuleChoice & { paths?: readonly string[]; within?: readonly string[] };
  share: readonly string[];
}

/** A worker sends those of its share, and gets those of all files. */
export type Outlines = [path: string, outline: Outline][];

/** A worker's last message. */
export interface WorkerResults {
  results: [name: string, result: MemoEntry][];
  observations: Observation[];
}
