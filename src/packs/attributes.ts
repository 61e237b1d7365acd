import { addOverride } from '../../transforms/attributes/add-override.ts';
import type { PackContents } from '../api/pack.ts';

export const rules: PackContents['rules'] = [addOverride];
