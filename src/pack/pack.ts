import type { GenericSchema, InferOutput } from 'valibot';
import type { Analysis, Rule } from '#analysis';
import type { Transform } from '#editing';
import type { UsageProvider } from '#graph';
import { type Project, validate } from '#project';
import type { KnownObserver } from '#safety';
import type { TypeProvider } from '#types';

/** What is known of a pack before its code is loaded. A pack that is off is never loaded. */
export interface Pack {
  name: string;
  summary: string;
  /** Whether it runs without being named. */
  onByDefault: boolean | ((project: Project) => boolean);
  /**
   * Composer packages whose classes the pack knows by itself. If only these are missing from
   * `vendor/`, the user is not told to run `composer install`.
   */
  knownPackages?: readonly string[];
  /** What it knows about the code in other packages that reads docblocks, attributes or members. It holds while the pack is off too. */
  knownObservers?: readonly KnownObserver[];
  command?: PackCommand;
  load(): Promise<PackContents>;
}

/** A command with the pack's name, which runs `check` for that pack alone. */
export interface PackCommand {
  /** For `phplx --help`. */
  description: string;
  /** The help for the command's `[paths...]`. */
  pathsDescription: string;
  query: PackQuery;
}

/** A flag with which the command prints the answer to a question instead of findings. */
export interface PackQuery {
  /** The flag with its value, as the help shows it: `--why <member>`. */
  flag: string;
  description: string;
  /** `ruleOptions` are the validated options of the pack's first rule that is on. */
  answer(value: string, analysis: Analysis, ruleOptions: unknown): Promise<string>;
}

export interface PackContents {
  /** A rule that has a fix is listed by its transform. */
  rules: readonly (Rule | Transform)[];
  /** The shape of what `phplx.json` may have for it under `settings`. */
  settings?: GenericSchema;
  /** Further endings of PHP files, such as `module`. */
  extensions?: readonly string[];
  /** Folders of other people's code to index in full. They are never reported on or written. */
  foreignCode?(project: Project): readonly string[];
  /** Sentences for a run with no findings, that say what else the pack could do in these files. Keep it quick. */
  offers?(analysis: Analysis, paths: readonly string[]): string[];
  typeProviders?: readonly TypeProvider[];
  /** What a framework uses, so that it does not count as dead code. */
  usageProviders?: readonly UsageProvider[];
}

/** The default export of a file or package that `phplx.json` names under `plugins`. */
export interface PackDefinition extends PackContents {
  /** What stands before the `/` in the ids of its rules. */
  name: string;
  summary: string;
  /** Whether it runs without being named in `--only` or `rules`. It does, unless this says otherwise. */
  onByDefault?: Pack['onByDefault'];
}

export function definePack(definition: PackDefinition): PackDefinition {
  return definition;
}

/** What `phplx.json` has for a pack under `settings`, with the shape's defaults filled in. */
export function settingsOf<Shape extends GenericSchema>(
  { config, configPath }: Project,
  pack: string,
  shape: Shape,
): InferOutput<Shape> {
  return validate(shape, config.settings[pack] ?? {}, configPath, ['settings', pack]);
}

export interface RuleEntry {
  rule: Rule;
  transform: Transform | undefined;
}

export function entriesOf({ rules }: PackContents): RuleEntry[] {
  return rules.map((each) =>
    'rule' in each ? { rule: each.rule, transform: each } : { rule: each, transform: undefined },
  );
}
