import { type CatalogPack, packDefaultOf } from '../../src/report/reference/catalog.ts';
import { fill } from '../../src/report/reference/prose.ts';
import { type Example, rulePage } from '../../src/report/reference/rule-page.ts';

const WIDTH = 120;

const INTRODUCTION = `<!-- Written by "npm run generate" from the rules and their fixtures. Edit those, not this. -->

# Rules

\`phplx explain <rule>\` prints the same text. [Configuration](configuration.md) says how to switch a rule on or off and
how to give it options.`;

export function formatReference(catalog: CatalogPack[], examples: Record<string, Example>): string {
  const sections = catalog.flatMap(({ pack, entries }) => [
    `## ${pack.name}`,
    `${pack.summary} ${packDefaultOf(pack)}`,
    ...entries.flatMap((entry) => [
      `### ${entry.rule.id}`,
      rulePage(entry, pack, examples[entry.rule.id]),
    ]),
  ]);
  return `${fill([INTRODUCTION, overviewOf(catalog), ...sections].join('\n\n'), WIDTH)}\n`;
}

function overviewOf(catalog: CatalogPack[]): string {
  const rows = catalog
    .flatMap(({ entries }) => entries)
    .map(({ rule: { id, summary }, transform }) => {
      const link = `[${id}](#${id.replace('/', '')})`;
      return `| ${link} | ${summary.replaceAll('|', '\\|')} | ${transform ? 'yes' : 'no'} |`;
    });
  return ['| rule | reports | fix |', '|---|---|---|', ...rows].join('\n');
}
