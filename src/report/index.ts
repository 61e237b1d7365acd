/**
 * What the user reads: findings in each format, the summary, progress, and the pages of `explain`.
 */

export { formatCallTrees } from './call-tree.ts';
export type { Format } from './formats/formatters.ts';
export { FORMATS, FORMATTERS } from './formats/formatters.ts';
export { formatMigrationList, formatMigrationListAsJson } from './migrations.ts';
export { notesOn, notesOnAll } from './notes.ts';
export { withProgress } from './progress.ts';
export type { CatalogPack } from './reference/catalog.ts';
export { loadCatalog, packDefaultOf } from './reference/catalog.ts';
export { hazardsPage } from './reference/hazards-page.ts';
export { unindent } from './reference/prose.ts';
export type { Example } from './reference/rule-page.ts';
export { rulePage } from './reference/rule-page.ts';
export { formatSchema, SCHEMA_FILE } from './reference/schema.ts';
export { showMarkdown } from './reference/terminal-page.ts';
export { relocated } from './relocate.ts';
export type { SummaryOptions } from './summary.ts';
export { describeSkipped, formatHookSummary, formatSummary } from './summary.ts';
export { colorsFor, escapeControls, escapeControlsInLines, plural } from './terminal.ts';
export { formatColoredDiff, formatFinding } from './text.ts';
