import type { PackContents } from '#pack';
import { rules as fromTags } from './adopt-tags.ts';
import { rules as fromUsage } from './adopt-usage.ts';

export const rules: PackContents['rules'] = [...fromTags, ...fromUsage];
