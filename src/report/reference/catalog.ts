/** Every pack and rule, loaded, for `explain`, the rule reference and the schema. */

import { compareText } from '#engine';
import { entriesOf, type Pack, type RuleEntry } from '#pack';

export interface CatalogPack {
  pack: Pack;
  /** In the order of their ids. */
  entries: RuleEntry[];
}

export function loadCatalog(packs: readonly Pack[]): Promise<CatalogPack[]> {
  return Promise.all(
    packs.map(async (pack) => {
      const entries = entriesOf(await pack.load());
      entries.sort((first, second) => compareText(first.rule.id, second.rule.id));
      return { pack, entries };
    }),
  );
}

export function packDefaultOf({ onByDefault }: Pack): string {
  if (typeof onByDefault === 'function') return 'On where the project uses what it is about.';
  return onByDefault ? 'On by default.' : 'Off until named.';
}

export function ruleDefaultOf({ rule }: RuleEntry, pack: Pack | undefined): string {
  if (rule.defaultNote) return rule.defaultNote;
  if (rule.isMigration) return 'On in `phplx migrate`; elsewhere off until named.';
  if (!rule.onByDefault || !pack) return 'Off until named.';
  return pack.onByDefault === false ? 'Off until it or its pack is named.' : packDefaultOf(pack);
}
