import { removeMember } from '../../transforms/dead-code/remove-member.ts';
import type { PackContents } from '../api/pack.ts';

export const rules: PackContents['rules'] = [removeMember];
