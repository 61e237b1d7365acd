/**
 * What a pack is: all that a set of rules can hand to the engine, whether built in or a plug-in.
 */

export type {
  Pack,
  PackCommand,
  PackContents,
  PackDefinition,
  PackQuery,
  RuleEntry,
} from './pack.ts';
export { definePack, entriesOf, settingsOf } from './pack.ts';
