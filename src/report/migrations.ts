/** Where a project stands with its migrations: what can be done now, and what needs an upgrade first. */
import type { Finding, RunResult } from '#engine';
import { toText } from '#syntax';
import { type Colors, escapeControls, plural } from './terminal.ts';

/** The counts of one rule's findings. */
interface Migration {
  rule: string;
  safe: number;
  unsafe: number;
  refused: number;
  /** The upgrades that cannot be made until these findings are gone. */
  blocks: string[];
}

/** Findings of one rule that get their fix after one upgrade. */
export interface WaitingMigration {
  rule: string;
  upgrade: string;
  count: number;
  reason: string;
}

export function waitingMigrationsOf({ waiting = [] }: RunResult): WaitingMigration[] {
  const groups = new Map<string, WaitingMigration>();
  for (const { rule, outcome } of waiting) {
    if (outcome?.kind !== 'refusal') continue;
    const { awaits: upgrade = '', reason } = outcome;
    const key = `${upgrade}\0${rule}`;
    const count = (groups.get(key)?.count ?? 0) + 1;
    groups.set(key, { rule, upgrade, count, reason: toText(reason) });
  }
  return [...groups.keys()].sort().map((key) => groups.get(key) as WaitingMigration);
}

/** The text of `phplx migrate --list`. */
export function formatMigrationList(result: RunResult, command: string, colors: Colors): string {
  const migrations = migrationsOf(result);
  const waiting = describeWaiting(result);
  const checked = `Checked ${plural(result.filesChecked, 'file')}`;
  const nothing = `${checked}: no migration applies${waiting.length > 0 ? ' yet' : ''}.`;
  const hasFix = (grade: 'safe' | 'unsafe') => migrations.some((each) => each[grade] > 0);
  const steps = [
    ...(hasFix('safe') ? [`To preview the safe fixes: ${command} --dry-run`] : []),
    ...(hasFix('unsafe') ? [`To preview the unsafe ones too: ${command} --unsafe --dry-run`] : []),
    ...(migrations.some(({ refused }) => refused > 0)
      ? [`For the reason behind each refusal: ${command} --dry-run`]
      : []),
  ];
  const paragraphs = [
    migrations.length > 0 ? tableOf(migrations, colors) : [nothing],
    waiting,
    steps.map(escapeControls),
  ];
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${texts.join('\n\n')}\n`;
}

export function formatMigrationListAsJson(result: RunResult): string {
  const list = {
    version: 1,
    migrations: migrationsOf(result),
    waiting: waitingMigrationsOf(result),
  };
  return `${JSON.stringify(list, null, 2)}\n`;
}

/** For the summary of a run, and for the list. */
export function describeWaiting(result: RunResult): string[] {
  const waiting = waitingMigrationsOf(result);
  const upgrades = [...new Set(waiting.map(({ upgrade }) => upgrade))];
  return upgrades
    .flatMap((upgrade) => {
      const rules = waiting.filter((each) => each.upgrade === upgrade);
      const width = Math.max(...rules.map(({ count }) => String(count).length));
      return [
        `Waiting for ${upgrade} (${rules[0]?.reason}):`,
        ...rules.map(({ rule, count }) => `  ${String(count).padStart(width)}  ${rule}`),
      ];
    })
    .map(escapeControls);
}

/** `Symfony 7 is still blocked by 3 findings of migrate/symfony-validator.` */
export function describeBlockedUpgrades({ findings, waiting = [] }: RunResult): string[] {
  const left = [...findings.map(({ finding }) => finding), ...waiting];
  return upgradesBlockedBy(left).map((upgrade) => {
    const blocking = left.filter(({ blocks }) => blocks === upgrade);
    const rules = [...new Set(blocking.map(({ rule }) => rule))].sort().join(', ');
    return escapeControls(
      `${upgrade} is still blocked by ${plural(blocking.length, 'finding')} of ${rules}.`,
    );
  });
}

function migrationsOf({ findings }: RunResult): Migration[] {
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  return rules.map((rule) => {
    const own = findings.filter((each) => each.rule === rule);
    const count = (grade: string | null) => own.filter(({ fix }) => fix === grade).length;
    const blocks = upgradesBlockedBy(own.map(({ finding }) => finding));
    return { rule, safe: count('safe'), unsafe: count('unsafe'), refused: count(null), blocks };
  });
}

function upgradesBlockedBy(findings: readonly Finding[]): string[] {
  return [...new Set(findings.flatMap(({ blocks }) => blocks ?? []))].sort();
}

function tableOf(migrations: readonly Migration[], colors: Colors): string[] {
  const width = Math.max('migration'.length, ...migrations.map(({ rule }) => rule.length));
  const row = (name: string, counts: (string | number)[], blocks: string) => {
    const cells = counts.map((count) => String(count).padStart(7));
    return escapeControls([name.padEnd(width), ...cells, blocks].join('  ').trimEnd());
  };
  return [
    colors.bold(row('migration', ['safe', 'unsafe', 'refused'], 'needed for')),
    ...migrations.map(({ rule, safe, unsafe, refused, blocks }) =>
      row(rule, [safe, unsafe, refused], blocks.join(', ')),
    ),
  ];
}
