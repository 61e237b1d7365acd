import { REFLECTOR_STUBS } from '#frameworks/php/reflection';
import type { PackContents } from '#pack';
import { removeMember } from './remove-member.ts';

export const rules: PackContents['rules'] = [removeMember];

/**
 * These give reflection objects their class, so that `getMethod('run')` counts as a use of the
 * right method.
 */
export const typeProviders: PackContents['typeProviders'] = [{ stubs: REFLECTOR_STUBS }];
