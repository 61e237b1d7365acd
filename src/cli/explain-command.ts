import type { Command } from 'commander';
import { describeUnknown, namesIn, packsOf, unusedIgnore } from '#engine';
import type { Pack, RuleEntry } from '#pack';
import { findRoot, UsageError } from '#project';
import {
  type CatalogPack,
  colorsFor,
  type Example,
  escapeControls,
  hazardsPage,
  loadCatalog,
  packDefaultOf,
  rulePage,
  showMarkdown,
} from '#report';
import { HAZARDS } from '#safety';
import examples from '../report/reference/examples.json' with { type: 'json' };
import type { BuiltIn } from './built-in.ts';
import { openProject } from './options.ts';

const MAX_WIDTH = 100;

export function addExplainCommand(program: Command, builtIn: BuiltIn): void {
  program
    .command('explain')
    .description('say what a rule is for, with an example and its options; alone, list the rules')
    .argument('[rule]', 'a rule, a pack or a hazard; "hazards" lists those')
    .action(async (name: string | undefined) => {
      const { stdout } = process;
      const width = Math.min(stdout.columns || MAX_WIDTH, MAX_WIDTH);
      stdout.write(`${showMarkdown(await pageOf(builtIn, name), width, colorsFor(stdout))}\n`);
    });
}

/** A broken configuration is no reason to keep phplx's own rules from someone who is mending it. */
async function knownPacks(builtIn: BuiltIn): Promise<readonly Pack[]> {
  try {
    return (await packsOf(openProject(findRoot(process.cwd()), {}), builtIn.packs)).packs;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    process.stderr.write(`note: custom rules are left out: ${escapeControls(error.message)}\n`);
    return builtIn.packs;
  }
}

async function pageOf(builtIn: BuiltIn, name: string | undefined): Promise<string> {
  if (name === 'hazards' || Object.hasOwn(HAZARDS, name ?? ''))
    return hazardsPage(name === 'hazards' ? undefined : name);
  const packs = await knownPacks(builtIn);
  const catalog = await loadCatalog(packs);
  const listed = catalog.filter(({ pack }) => name === undefined || pack.name === name);
  if (listed.length > 0) {
    return [...listed.map(listOf), 'For more on one rule: `phplx explain <rule>`'].join('\n\n');
  }
  const all = [
    ...catalog.flatMap(({ pack, entries }) => entries.map((entry) => ({ pack, entry }))),
    { pack: undefined, entry: { rule: unusedIgnore, transform: undefined } },
  ];
  // A name without its pack will do, where only one rule has it.
  const matches = all.filter(({ entry }) => `/${entry.rule.id}`.endsWith(`/${name}`));
  const [match] = matches;
  if (!match) throw new UsageError(describeUnknown(name ?? '', await namesIn(packs)));
  if (matches.length > 1) {
    const ids = matches.map(({ entry }) => entry.rule.id);
    throw new UsageError(`"${name}" is in several packs. Choose from: ${ids.join(', ')}.`);
  }
  const { id } = match.entry.rule;
  const example = (examples as Record<string, Example>)[id];
  return `**${id}**\n\n${rulePage(match.entry, match.pack, example)}`;
}

function listOf({ pack, entries }: CatalogPack): string {
  const heading = `**${pack.name}**: ${pack.summary} ${packDefaultOf(pack)}`;
  return [heading, ...entries.map(lineOf)].join('\n');
}

function lineOf({ rule, transform }: RuleEntry): string {
  const labels = [...(transform ? ['fix'] : []), ...(rule.onByDefault ? [] : ['off until named'])];
  return `- \`${rule.id}\`${labels.length > 0 ? ` (${labels.join(', ')})` : ''}: ${rule.summary}`;
}
