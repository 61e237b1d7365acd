/** Rule ids and pack names, as users write them. */

import { packOf } from '#analysis';
import { entriesOf, type Pack } from '#pack';
import { nearest, UsageError } from '#project';
import { unusedIgnore } from './ignores/unused-ignore.ts';

export function isRuleNamedIn(ruleId: string, names: readonly string[]): boolean {
  return names.includes(ruleId) || names.includes(packOf(ruleId));
}

/** Loads no pack but those that are named, unless a name is wrong. */
export async function checkNames(
  packs: readonly Pack[],
  names: readonly string[],
  place: string,
): Promise<void> {
  for (const name of names) {
    const pack = packs.find((each) => each.name === packOf(name));
    if (pack && (await namesIn([pack])).includes(name)) continue;
    throw new UsageError(`${place}: ${describeUnknown(name, await namesIn(packs))}`);
  }
}

export function describeUnknown(name: string, known: readonly string[]): string {
  if (name === unusedIgnore.id) return `"${name}" is in no pack. ${unusedIgnore.defaultNote}`;
  const meant = nearest(name, known);
  const advice = meant
    ? `Did you mean "${meant}"?`
    : `The packs are ${known.filter((each) => each === packOf(each)).join(', ')}.`;
  return `there is no rule or pack "${name}". ${advice}`;
}

export async function namesIn(packs: readonly Pack[]): Promise<string[]> {
  const contents = await Promise.all(packs.map((pack) => pack.load()));
  return [
    ...packs.map(({ name }) => name),
    ...contents.flatMap(entriesOf).map(({ rule }) => rule.id),
  ];
}
