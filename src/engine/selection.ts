/** Which rules run where, with which options, from the command line and the configuration. */

import { packOf, type Rule, type RuleSetup } from '#analysis';
import { entriesOf, type Pack, type PackContents, type RuleEntry } from '#pack';
import { type Project, type RuleSettings, UsageError, validate } from '#project';
import type { IsAccepted, KnownObserver } from '#safety';
import { acceptedHazardsOf } from '#safety';
import { packsOf } from './plugins/project-packs.ts';
import { checkNames, isRuleNamedIn, namesIn } from './rule-names.ts';

export interface RuleChoice {
  only?: readonly string[];
  skip?: readonly string[];
  /** The ids of hazards that make no fix unsafe in this run. */
  accept?: readonly string[];
  /** Runs only this pack and the migrations of other packs, as the configuration has them. */
  pack?: string;
  reportUnusedIgnores?: boolean;
}

export interface ActiveRule extends RuleEntry, RuleSetup<unknown> {
  /** Switched on by the user, so that its own `onByDefault` is not asked. */
  isForced: boolean;
}

export interface Selection {
  /** What the packs that are on bring beside their rules. */
  packs: PackContents[];
  /** The rules that are on anywhere. Their options may differ by path: see `rulesFor`. */
  rules: ActiveRule[];
  knownObservers: KnownObserver[];
  isAccepted: IsAccepted;
  /** The rules for one file, as `overrides` leaves them. */
  rulesFor(path: string): ActiveRule[];
  /** Whether the command line leaves out rules that a plain run would have. */
  isNarrowed: boolean;
  /** Set where unused ignores are reported: the name of every rule and pack, on or off. */
  knownNames?: string[];
  /** Changes whenever the code of a custom rule does. */
  fingerprint: string;
  /** Plain data that, with the configuration, settles which packs and rules run where. */
  description: unknown;
}

/** The configuration's `rules`, or those of one override, with the keys that lead to them. */
interface ConfigLayer {
  rules: RuleSettings;
  keys: (string | number)[];
}

interface Candidate extends RuleEntry {
  isPackUsed: boolean;
}

export async function selectRules(
  project: Project,
  builtIn: readonly Pack[],
  choice: RuleChoice,
): Promise<Selection> {
  const { packs, fingerprint } = await packsOf(project, builtIn);
  const { config, configPath } = project;
  const base: ConfigLayer = { rules: config.rules, keys: ['rules'] };
  const overrides = config.overrides.map(({ paths, rules }, index) => {
    return { rules, keys: ['overrides', index, 'rules'], matches: project.matcherFor(paths) };
  });
  await checkChoice(packs, choice);
  for (const { rules } of [base, ...overrides]) await checkSettings(packs, rules, configPath);

  const configured = [base, ...overrides].flatMap(({ rules }) => Object.keys(rules));
  const loaded = await loadPacks(project, packs, [...(choice.only ?? []), ...configured]);
  const candidates = loaded.flatMap((pack) => pack.candidates);
  requireRunByCommand(candidates, choice);
  const known = new Map<string, ActiveRule[]>();
  const rulesUnder = (layers: ConfigLayer[]) => {
    const key = layers.map(({ keys }) => keys).join();
    const active =
      known.get(key) ??
      candidates.flatMap((each) => activate(each, [base, ...layers], choice, configPath) ?? []);
    known.set(key, active);
    return active;
  };
  const anywhere = [[], ...overrides.map((layer) => [layer])].flatMap(rulesUnder);
  const rules = candidates.flatMap(({ rule }) => anywhere.find((each) => each.rule === rule) ?? []);
  const isOn = ({ rule }: Candidate) => rules.some((active) => active.rule === rule);
  const reportsUnused = choice.reportUnusedIgnores ?? config.reportUnusedIgnores;
  const packsOn = loaded.filter((pack) => pack.isUsed || pack.candidates.some(isOn));
  return {
    packs: packsOn.map(({ contents }) => contents),
    rules,
    knownObservers: packs.flatMap((pack) => pack.knownObservers ?? []),
    isAccepted: acceptedHazardsOf(project, choice.accept),
    rulesFor: (path) => rulesUnder(overrides.filter(({ matches }) => matches(path))),
    isNarrowed: Boolean(choice.only || choice.skip || choice.pack),
    knownNames: reportsUnused ? await namesIn(packs) : undefined,
    fingerprint,
    description: [
      packsOn.map(({ name, isUsed }) => [name, isUsed]),
      [choice.only?.toSorted(), choice.skip?.toSorted(), choice.pack],
    ],
  };
}

export function isPackUsed({ onByDefault }: Pack, project: Project): boolean {
  return typeof onByDefault === 'function' ? onByDefault(project) : onByDefault;
}

async function loadPacks(project: Project, packs: readonly Pack[], names: string[]) {
  const mentioned = new Set(names.map(packOf));
  const wanted = packs
    .map((pack) => ({ pack, isUsed: isPackUsed(pack, project) }))
    .filter(({ pack, isUsed }) => isUsed || mentioned.has(pack.name));
  return Promise.all(
    wanted.map(async ({ pack, isUsed }) => {
      const contents = await pack.load();
      const candidates = entriesOf(contents).map((entry) => ({ ...entry, isPackUsed: isUsed }));
      return { name: pack.name, contents, isUsed, candidates };
    }),
  );
}

function activate(
  { rule, transform, isPackUsed }: Candidate,
  layers: ConfigLayer[],
  choice: RuleChoice,
  configPath: string,
): ActiveRule | undefined {
  const { id } = rule;
  const { own, ofPack, given, keys, isOffByPath } = settingsOfRule(id, layers);
  const options = validate(rule.options, given, configPath, [...keys, id]);
  const isLeftOut = isRuleNamedIn(id, choice.skip ?? []) || !isRunByCommand(rule, choice);
  if (isLeftOut || isOffByPath) return undefined;
  const isForced = choice.only ? isRuleNamedIn(id, choice.only) : Boolean(own);
  const isOnByDefault = rule.isMigration ? choice.pack !== undefined : rule.onByDefault;
  const isLeftToDefault =
    !choice.only && own === undefined && (ofPack ?? isPackUsed) && isOnByDefault;
  if (!isForced && !isLeftToDefault) return undefined;
  const isNamed = Boolean(own) || (choice.only?.includes(id) ?? false);
  return { rule, transform, options, isForced, isNamed };
}

/** `phplx migrate` runs its own pack, and the migrations of any other, such as a plug-in's. */
function isRunByCommand({ id, isMigration }: Rule, { pack }: RuleChoice): boolean {
  return !pack || pack === packOf(id) || isMigration === true;
}

/** What the layers say of one rule. In each, a rule's own setting wins over its pack's. */
function settingsOfRule(id: string, layers: ConfigLayer[]) {
  let own: boolean | undefined;
  let ofPack: boolean | undefined;
  let given = {};
  let keys: ConfigLayer['keys'] = ['rules'];
  // Like an ignore, this holds under `--only`: the user has said to leave those files alone.
  let isOffByPath = false;
  for (const [depth, layer] of layers.entries()) {
    const forRule = layer.rules[id];
    const forPack = layer.rules[packOf(id)] as boolean | undefined;
    if (typeof forRule === 'object') [given, keys] = [{ ...given, ...forRule }, layer.keys];
    own = forRule === undefined ? own : Boolean(forRule);
    ofPack = forPack ?? ofPack;
    const said = forRule ?? forPack;
    if (depth > 0 && said !== undefined) isOffByPath = !said;
  }
  return { own, ofPack, given, keys, isOffByPath };
}

async function checkChoice(packs: readonly Pack[], choice: RuleChoice): Promise<void> {
  const { only = [], skip = [] } = choice;
  await checkNames(packs, only, '--only');
  await checkNames(packs, skip, '--skip');
}

function requireRunByCommand(candidates: readonly Candidate[], choice: RuleChoice): void {
  const runs = (name: string) =>
    candidates.some(({ rule }) => isRuleNamedIn(rule.id, [name]) && isRunByCommand(rule, choice));
  const outsidePack = choice.pack && choice.only?.find((name) => !runs(name));
  if (outsidePack) {
    throw new UsageError(
      `--only: "${outsidePack}" is not in the ${choice.pack} pack. Use "phplx fix" for it.`,
    );
  }
}

async function checkSettings(packs: readonly Pack[], rules: RuleSettings, place: string) {
  await checkNames(packs, Object.keys(rules), place);
  const pack = packs.find(({ name }) => typeof rules[name] === 'object');
  if (pack) {
    throw new UsageError(
      `${place}: the pack "${pack.name}" takes true or false; options belong to a rule.`,
    );
  }
}
