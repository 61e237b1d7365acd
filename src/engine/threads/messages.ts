import type { Observation, ProjectOptions } from '#project';
import type { Outline } from '#symbols';
import type { MemoEntry } from '../memo.ts';
import type { RuleChoice } from '../selection.ts';
import type { Claims } from './claims.ts';

/** What a worker needs to open the same session, and to take its part of the files. */
export interface Assignment {
  root: string;
  projectOptions: ProjectOptions;
  options: RuleChoice & { paths?: readonly string[]; within?: readonly string[] };
  claims: Claims;
  /** Its number among the threads. The main thread is 0. */
  thread: number;
  /** Only a run that saves the cache needs them. */
  wantsOutlines: boolean;
}

/** A worker sends one for each batch, so that the results are not held in both threads. */
export interface WorkerMessage {
  results: [name: string, result: MemoEntry][];
  outlines: [path: string, outline: Outline][];
  /** Only in its last message. */
  observations?: Observation[];
}
