import * as v from 'valibot';
import type { UsageProvider } from '#graph';
import type { ProjectContext } from '#symbols';
import type { NodeKind, NodeOf, PhpFile, PhpVersion, Range, SourceText } from '#syntax';
import type { FileTypes } from '#types';

/**
 * What a rule or a transform can ask about the project.
 *
 * Each question is recorded as a dependency, so the cache runs the rule again when the answer
 * changes. Never keep an answer between calls, such as in a module's variable: the cache would not
 * see that use of it.
 */
export interface Analysis extends ProjectContext {
  /** The usage providers of the packs that are on. */
  usageProviders: readonly UsageProvider[];
  /** The types in any file that `sources` has opened. */
  typesOf(file: PhpFile): FileTypes;
  /** A collector's facts for each PHP file of the project, by path. */
  collect<Facts>(collector: Collector<Facts>): ReadonlyMap<string, Facts>;
}

export interface FileAnalysis extends Analysis {
  file: PhpFile;
  types: FileTypes;
  /** The lowest PHP that this file runs on. */
  phpVersion: PhpVersion;
}

/**
 * Gathers facts from each file, for a rule that needs the whole project. The facts are cached, so
 * they must be plain JSON.
 */
export interface Collector<Facts> {
  id: string;
  collect(analysis: FileAnalysis): Facts;
}

export interface RuleSetup<Options> {
  options: Options;
  /**
   * Whether the user named this rule itself, not just its pack, in `--only` or in the
   * configuration.
   */
  isNamed: boolean;
}

export interface RuleContext<Data, Options> extends FileAnalysis, RuleSetup<Options> {
  /** `data` goes to the rule's transform. */
  report(at: Range, message: string, data: Data): void;
}

export interface ProjectRuleContext<Data, Options> extends Analysis, RuleSetup<Options> {
  report(file: SourceText, at: Range, message: string, data: Data): void;
  /** A sentence for the summary about the limits of this result. It fails no run. */
  note(sentence: string): void;
}

/** Each handler is called for every node of its kind, parents before their children. */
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
  /**
   * For the reference: when the rule is on by default, if that is neither "always" nor "when
   * named".
   */
  defaultNote?: string;
  /**
   * PHPStan's identifiers and Psalm's issue types for the same problem. Their ignore comments
   * silence this rule too.
   */
  knownAs?: readonly string[];
  options: v.GenericSchema<unknown, Options>;
  /** Whether the rule runs without being named, provided that its pack is on. */
  onByDefault: boolean | ((analysis: FileAnalysis) => boolean);
  /** What it adds, where that is a matter of taste. The summary then says how to do without it. */
  optionalStyle?: string;
  /** A one-off change: `phplx migrate` runs it, while `check` and `fix` leave it off until it is named. */
  isMigration?: boolean;
  /** Its messages go on in further lines, which a terminal shows as lines. Any other line break is shown as `\x0a`. */
  hasMultilineMessages?: boolean;
  /** The upgrade that cannot be made while this finding stands, such as `PHPUnit 12`. */
  blocks?(data: Data): string | undefined;
  /** `check` has nothing to say about a file whose text fails any of these. A file that no rule needs is not parsed. */
  words?: readonly RegExp[];
  check?(context: RuleContext<Data, Options>): Handlers;
  /** Runs once, and may report in any file, PHP or not. */
  checkProject?(context: ProjectRuleContext<Data, Options>): void;
  /**
   * The collectors that `checkProject` will use. Listing them lets them run while each file is
   * parsed anyway.
   */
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
