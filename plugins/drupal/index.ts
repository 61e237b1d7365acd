import type { PackContents } from '../../src/api/index.ts';

export const rules: PackContents['rules'] = [];
