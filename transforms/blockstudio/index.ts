import type { PackContents } from '#pack';
import { invalidBlockJson } from '../../rules/blockstudio/invalid-block-json.ts';
import { invalidCron } from '../../rules/blockstudio/invalid-cron.ts';
import { invalidDbSchema } from '../../rules/blockstudio/invalid-db-schema.ts';
import { invalidExtension } from '../../rules/blockstudio/invalid-extension.ts';
import { invalidFieldJson } from '../../rules/blockstudio/invalid-field-json.ts';
import { invalidPageJson } from '../../rules/blockstudio/invalid-page-json.ts';
import { invalidRpc } from '../../rules/blockstudio/invalid-rpc.ts';
import { blockstudioUsage } from '../../rules/blockstudio/project/used-methods.ts';
import { blockstudioTypes } from '../../rules/blockstudio/types/provider.ts';
import { unknownBlock } from '../../rules/blockstudio/unknown-block.ts';
import { unknownField } from '../../rules/blockstudio/unknown-field.ts';
import { unknownHook } from '../../rules/blockstudio/unknown-hook.ts';
import { unknownRecordField } from '../../rules/blockstudio/unknown-record-field.ts';
import { unknownSetting } from '../../rules/blockstudio/unknown-setting.ts';
import { unknownTagAttribute } from '../../rules/blockstudio/unknown-tag-attribute.ts';
import { withTypoFix } from './correct-typo.ts';
import { expandShorthand } from './expand-shorthand.ts';

export const rules: PackContents['rules'] = [
  withTypoFix(unknownField),
  unknownBlock,
  withTypoFix(unknownTagAttribute),
  withTypoFix(unknownRecordField),
  withTypoFix(unknownSetting),
  withTypoFix(unknownHook),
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
