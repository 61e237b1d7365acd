import * as v from 'valibot';
import type { UsageProvider } from '#graph';
import type { Project, Sources } from '#project';
import type { Symbols } from '#symbols';
import type { NodeKind, NodeOf, PhpFile, PhpVersion, Range, SourceText } from '#syntax';
import type { FileTypes } from '#types';

/**
 * What a rule or a transform can ask. Every answer is noted, so that the result is worked out again
 * when an answer changes. So never keep an answer beyond the call that got it.
 */
export interface Analysis {
  project: Project;
  sources: Sources;
  symbols: Symbols;
  /** Those of the packs that are on. */
  usageProviders: readonly UsageProvider[];
  /** The types in any file that `sources` has opened. */
  typesOf(file: PhpFile): FileTypes;
  /**
   * Works something out once for all files, such as the contents of a framework's configuration. The
   * name must be unique and the result plain JSON, since it is cached like any other. `work` must
   * ask `sources` or `symbols` for all that it rests on: a file that it only closes over is not noted.
   */
  shared<Result>(name: string, work: () => Result): Result;
  /** A collector's facts for each PHP file of the project, by path. */
  collect<Facts>(collector: Collector<Facts>): ReadonlyMap<string, Facts>;
}

export interface FileAnalysis extends Analysis {
  file: PhpFile;
  types: FileTypes;
  /** The lowest PHP that this file runs on. */
  phpVersion: PhpVersion;
}

/** Gathers facts file by file, for rules that need the whole project. They must be plain JSON. */
export interface Collector<Facts> {
  id: string;
  collect(analysis: FileAnalysis): Facts;
}

export interface RuleSetup<Options> {
  options: Options;
  /** Whether the user named this very rule, in `--only` or in the configuration. */
  isNamed: boolean;
}

export interface RuleContext<Data, Options> extends FileAnalysis, RuleSetup<Options> {
  /** `data` goes to the rule's transform. */
  report(at: Range, message: string, data: Data): void;
}

export interface ProjectRuleContext<Data, Options> extends Analysis, RuleSetup<Options> {
  report(file: SourceText, at: Range, message: string, data: Data): void;
}

/** Called for each node of their kind, parents first. */
export type Handlers = { [Kind in NodeKind]?: (node: NodeOf<Kind>) => void };

export type OptionsOf<Entries extends v.ObjectEntries> = v.InferOutput<
  v.StrictObjectSchema<Entries, undefined>
>;

export interface Rule<Data = unknown, Options = unknown> {
  /** `pack/name` */
  id: string;
  /** One sentence that names the bad pattern. */
  summary: string;
  /** Why it matters, and anything else that a user should know. Markdown. */
  explanation: string;
  /** Says when it is on, where that is not "always" or "when named". */
  defaultNote?: string;
  /** PHPStan's identifiers and Psalm's issue types for the same problem, whose ignores then count. */
  knownAs?: readonly string[];
  options: v.GenericSchema<unknown, Options>;
  /** Whether it runs without being named, where its pack is on. */
  onByDefault: boolean | ((analysis: FileAnalysis) => boolean);
  /** What it adds, where that is a matter of taste. The summary then says how to do without it. */
  optionalStyle?: string;
  /** A one-off change: `phplx migrate` runs it, while `check` and `fix` leave it off until it is named. */
  isMigration?: boolean;
  /** The upgrade that cannot be made while this finding stands, such as `PHPUnit 12`. */
  blocks?(data: Data): string | undefined;
  check?(context: RuleContext<Data, Options>): Handlers;
  /** Runs once, and may report in any file, PHP or not. */
  checkProject?(context: ProjectRuleContext<Data, Options>): void;
  /** What `checkProject` will collect. If it says so, no file is parsed again for it. */
  collectors?(context: Analysis & RuleSetup<Options>): readonly Collector<unknown>[];
}

type RuleDefinition<Data, Entries extends v.ObjectEntries> = Omit<
  Rule<Data, OptionsOf<Entries>>,
  'options' | 'onByDefault'
> & { options?: Entries; onByDefault?: Rule['onByDefault'] };

/** `Data` is what the rule hands to its transform with each finding. */
export function defineRule<Data = void, Entries extends v.ObjectEntries = Record<never, never>>(
  definition: RuleDefinition<Data, Entries>,
): Rule<Data, OptionsOf<Entries>> {
  const options = v.strictObject((definition.options ?? {}) as Entries) as v.GenericSchema<
    unknown,
    OptionsOf<Entries>
  >;
  return { ...definition, options, onByDefault: definition.onByDefault ?? !definition.isMigration };
}

export function packOf(ruleId: string): string {
  return ruleId.split('/')[0] as string;
}
