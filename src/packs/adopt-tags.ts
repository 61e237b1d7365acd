import type { PackContents } from '../api/pack.ts';

export const rules: PackContents['rules'] = [];
