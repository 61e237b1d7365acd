/** Which rules run, with which options, from the command line and the configuration. */
import { entriesOf, type Pack, type PackContents, type RuleEntry } from '../packs/pack.ts';
import type { RuleSettings } from '../project/config.ts';
import { validate } from '../project/json.ts';
import type { Project } from '../project/project.ts';
import { nearest, UsageError } from '../project/usage-error.ts';
import { packOf, type RuleSetup } from '../rules/rule.ts';

export interface RuleChoice {
  only?: readonly string[];
  skip?: readonly string[];
  /** Runs one pack alone, as the configuration has it. */
  pack?: string;
}

export interface ActiveRule extends RuleEntry, RuleSetup<unknown> {
  /** Switched on by the user, so that its own `onByDefault` is not asked. */
  isForced: boolean;
}

export interface Selection {
  /** What the packs that are on bring beside their rules. */
  packs: PackContents[];
  rules: ActiveRule[];
}

export async function selectRules(
  project: Project,
  packs: readonly Pack[],
  choice: RuleChoice,
): Promise<Selection> {
  const settings = project.config.rules;
  await checkNames(packs, choice.only ?? [], '--only');
  await checkNames(packs, choice.skip ?? [], '--skip');
  await checkNames(packs, Object.keys(settings), project.configPath);
  const stray = choice.only?.find((name) => choice.pack && packOf(name) !== choice.pack);
  if (stray)
    throw new UsageError(
      `--only: "${stray}" is not in the ${choice.pack} pack. Use "phplx fix" for it.`,
    );

  const selection: Selection = { packs: [], rules: [] };
  const mentioned = new Set([...(choice.only ?? []), ...Object.keys(settings)].map(packOf));
  for (const pack of packs) {
    const isUsed =
      typeof pack.onByDefault === 'function' ? pack.onByDefault(project) : pack.onByDefault;
    if (!isUsed && !mentioned.has(pack.name)) continue;
    const contents = await pack.load();
    const active = entriesOf(contents).flatMap(
      (entry) => activate(entry, isUsed, project, choice) ?? [],
    );
    if (isUsed || active.length > 0) selection.packs.push(contents);
    selection.rules.push(...active);
  }
  return selection;
}

function activate(
  entry: RuleEntry,
  isPackUsed: boolean,
  project: Project,
  choice: RuleChoice,
): ActiveRule | undefined {
  const { id } = entry.rule;
  const settings: RuleSettings = project.config.rules;
  const own = settings[id];
  const options = validate(
    entry.rule.options,
    typeof own === 'object' ? own : {},
    project.configPath,
    ['rules', id],
  );
  const ofPack = settings[packOf(id)];
  if (typeof ofPack === 'object') {
    throw new UsageError(
      `${project.configPath}: the pack "${packOf(id)}" takes true or false; options belong to a rule.`,
    );
  }
  const isIn = (names: readonly string[] = []) => names.includes(id) || names.includes(packOf(id));
  if (isIn(choice.skip) || (choice.pack && choice.pack !== packOf(id))) return undefined;
  const isForced = choice.only ? isIn(choice.only) : Boolean(own);
  const isLeftToDefault =
    !choice.only && own === undefined && (ofPack ?? isPackUsed) && entry.rule.onByDefault;
  if (!isForced && !isLeftToDefault) return undefined;
  return {
    ...entry,
    options,
    isForced,
    isNamed: Boolean(own) || (choice.only?.includes(id) ?? false),
  };
}

async function checkNames(
  packs: readonly Pack[],
  names: readonly string[],
  place: string,
): Promise<void> {
  for (const name of names) {
    const pack = packs.find((each) => each.name === packOf(name));
    if (pack && (await namesIn([pack])).includes(name)) continue;
    const meant = nearest(name, await namesIn(packs));
    const advice = meant
      ? `Did you mean "${meant}"?`
      : `The packs are ${packs.map((each) => each.name).join(', ')}.`;
    throw new UsageError(`${place}: there is no rule or pack "${name}". ${advice}`);
  }
}

async function namesIn(packs: readonly Pack[]): Promise<string[]> {
  const contents = await Promise.all(packs.map((pack) => pack.load()));
  return [
    ...packs.map(({ name }) => name),
    ...contents.flatMap(entriesOf).map(({ rule }) => rule.id),
  ];
}
