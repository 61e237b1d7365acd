import type { PackContents } from '../../src/api/index.ts';
import { correcting } from './near-miss.ts';
import { invalidBlockJson } from './rules/invalid-block-json.ts';
import { invalidCron } from './rules/invalid-cron.ts';
import { invalidDbSchema } from './rules/invalid-db-schema.ts';
import { invalidExtension } from './rules/invalid-extension.ts';
import { invalidFieldJson } from './rules/invalid-field-json.ts';
import { invalidPageJson } from './rules/invalid-page-json.ts';
import { invalidRpc } from './rules/invalid-rpc.ts';
import { expandShorthand } from './rules/invalid-settings.ts';
import { unknownBlock } from './rules/unknown-block.ts';
import { unknownField } from './rules/unknown-field.ts';
import { unknownHook } from './rules/unknown-hook.ts';
import { unknownRecordField } from './rules/unknown-record-field.ts';
import { unknownSetting } from './rules/unknown-setting.ts';
import { unknownTagAttribute } from './rules/unknown-tag-attribute.ts';
import { blockstudioTypes } from './types/provider.ts';
import { blockstudioUsage } from './usage.ts';

export const rules: PackContents['rules'] = [
  correcting(unknownField),
  unknownBlock,
  correcting(unknownTagAttribute),
  correcting(unknownRecordField),
  correcting(unknownSetting),
  correcting(unknownHook),
  invalidBlockJson,
  invalidFieldJson,
  invalidExtension,
  invalidPageJson,
  invalidDbSchema,
  invalidRpc,
  invalidCron,
  expandShorthand,
];

export const typeProviders = [blockstudioTypes];

export const usageProviders = [blockstudioUsage];
