import { removeMember } from '../../transforms/dead-code/remove-member.ts';
import type { PackContents } from '../api/pack.ts';
import { REFLECTOR_STUBS } from '../graph/providers/reflection.ts';

export const rules: PackContents['rules'] = [removeMember];

export const typeProviders: PackContents['typeProviders'] = [{ stubs: REFLECTOR_STUBS }];
