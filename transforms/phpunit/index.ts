import type { PackContents } from '#pack';
import { impossibleAssertion } from '../../rules/phpunit/impossible-assertion.ts';
import { redundantAssertion } from '../../rules/phpunit/redundant-assertion.ts';
import { phpunitTypes } from '../../rules/phpunit/types/phpunit-types.ts';
import { intersectMockType } from './intersect-mock-type.ts';
import { useCountAssertion } from './use-count-assertion.ts';
import { useKeywordAssertion } from './use-keyword-assertion.ts';
import { useStrictAssertion } from './use-strict-assertion.ts';
import { useStub } from './use-stub.ts';

export const rules: PackContents['rules'] = [
  useKeywordAssertion,
  useCountAssertion,
  useStrictAssertion,
  useStub,
  intersectMockType,
  impossibleAssertion,
  redundantAssertion,
];

export const typeProviders: PackContents['typeProviders'] = [phpunitTypes];
