/** Turns what plug-ins export into packs, beside those that phplx has. */
import { createHash } from 'node:crypto';
import { packOf } from '#analysis';
import { entriesOf, type Pack, type PackDefinition } from '#pack';
import { causeOf, type Project, UsageError } from '#project';
import { checkExport, isPack } from './exports.ts';
import { guarded } from './guards.ts';

export interface ProjectPacks {
  packs: readonly Pack[];
  /** A hash of all plug-in code, with what it imports, for the cache. Empty with no plug-in. */
  fingerprint: string;
}

/** The default exports of plug-ins, each with the name by which the user knows its source. */
type Plugins = readonly (readonly [name: string, exported: unknown])[];

export async function loadPlugins(project: Project, known: readonly Pack[]): Promise<ProjectPacks> {
  const { config, configPath } = project;
  const { code, loaders } =
    config.plugins.length > 0
      ? await (await import('./bundle.ts')).bundlePlugins(project)
      : { code: '', loaders: [] };
  const rewrites =
    config.rewrites.length > 0 ? (await import('./rewrites.ts')).configuredRewrites(project) : [];
  const plugins: [string, unknown][] = [[configPath, rewrites]];
  for (const [index, name] of project.config.plugins.entries()) {
    try {
      plugins.push([name, (await loaders[index]?.())?.default]);
    } catch (error) {
      throw new UsageError(`${name} failed while it was loaded: ${causeOf(error)}`);
    }
  }
  const fingerprint = createHash('sha256').update(code).digest('hex');
  return { packs: withPlugins(known, plugins), fingerprint };
}

export function withPlugins(known: readonly Pack[], plugins: Plugins): Pack[] {
  const items = plugins.flatMap(([plugin, exported]) =>
    checkExport(plugin, exported).map((item) => ({ plugin, item })),
  );
  const definitions = new Map<string, PackDefinition>();
  // A lone rule joins the pack that its id names, so the packs come first.
  items.sort((first, second) => Number(isPack(second.item)) - Number(isPack(first.item)));
  for (const { plugin, item } of items) {
    const name = isPack(item) ? item.name : packOf('rule' in item ? item.rule.id : item.id);
    const earlier = definitions.get(name);
    if (known.some((pack) => pack.name === name) || (earlier && isPack(item)))
      throw new UsageError(`${plugin}: there is a pack "${name}" already. Choose another name.`);
    const joined = earlier ?? { name, summary: "This project's own rules.", rules: [] };
    const definition = isPack(item) ? item : { ...joined, rules: [...joined.rules, item] };
    checkIdsDiffer(plugin, definition);
    definitions.set(name, definition);
  }
  return [...known, ...[...definitions.values()].map(toPack)];
}

function checkIdsDiffer(plugin: string, definition: PackDefinition): void {
  const ids = entriesOf(definition).map(({ rule }) => rule.id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (!repeated) return;
  throw new UsageError(
    `${plugin}: ${repeated} is there twice. List a rule that has a fix by its transform alone.`,
  );
}

function toPack(definition: PackDefinition): Pack {
  const { name, summary, onByDefault = true } = definition;
  const contents = { ...definition, rules: definition.rules.map(guarded) };
  const ask = (isUsed: (project: Project) => boolean) => (project: Project) => {
    try {
      return isUsed(project);
    } catch (error) {
      throw new UsageError(`"onByDefault" of the pack ${name} failed: ${causeOf(error)}`);
    }
  };
  return {
    name,
    summary,
    onByDefault: typeof onByDefault === 'function' ? ask(onByDefault) : onByDefault,
    load: async () => contents,
  };
}
