import { REFLECTOR_STUBS } from '#frameworks/php/reflection';
import type { PackContents } from '#pack';
import { removeMember } from './remove-member.ts';

export const rules: PackContents['rules'] = [removeMember];

/**
 * With these, `(new ReflectionObject($cart))->getMethod('add')` counts as a use of `Cart::add()`
 * alone.
 */
export const typeProviders: PackContents['typeProviders'] = [{ stubs: REFLECTOR_STUBS }];
