import { defineUsageProvider } from '#graph';
import { fullNamesOf } from './class-names.ts';

/** Blockstudio finds these methods by reflection, so no code calls them. */
export const blockstudioUsage = defineUsageProvider({
  name: 'blockstudio',
  members: [{ attribute: [...fullNamesOf('Attributes\\Rpc'), ...fullNamesOf('Attributes\\Cron')] }],
});
