import { REFLECTOR_STUBS } from '#frameworks/php/reflection';
import type { PackContents } from '#pack';
import { removeMember } from './remove-member.ts';

export const rules: PackContents['rules'] = [removeMember];

export const typeProviders: PackContents['typeProviders'] = [{ stubs: REFLECTOR_STUBS }];
