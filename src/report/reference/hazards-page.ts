/** The hazards, for `phplx explain` and the reference. */

import { HAZARDS } from '#safety';

function hazardList(): string {
  return Object.entries(HAZARDS)
    .map(([id, description]) => `- \`${id}\`: ${description}`)
    .join('\n');
}

/** One hazard, or with no id all of them. */
export function hazardsPage(id: string | undefined): string {
  const entry = { hazard: id ?? 'docblock-reader', rules: ['phpdoc'], paths: ['src/Legacy'] };
  return [
    id ? `**${id}**\n\n${HAZARDS[id]}` : hazardList(),
    `To accept it for one run, add \`--accept ${entry.hazard}\`. To accept it for good, put it in \`phplx.json\`. The keys \`rules\`, \`paths\` and \`causedBy\` are optional, and narrow it:`,
    ['```json', JSON.stringify({ acceptHazards: [entry] }), '```'].join('\n'),
  ].join('\n\n');
}
