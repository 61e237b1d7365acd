import { defineUsageProvider } from '#api';
import { fullNamesOf } from './project/classes.ts';

/** Blockstudio finds these methods by reflection, so no code calls them. */
export const blockstudioUsage = defineUsageProvider({
  name: 'blockstudio',
  members: [{ attribute: [...fullNamesOf('Attributes\\Rpc'), ...fullNamesOf('Attributes\\Cron')] }],
});
