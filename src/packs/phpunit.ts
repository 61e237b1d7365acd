import { intersectMockType } from '../../transforms/phpunit/intersect-mock-type.ts';
import { useCountAssertion } from '../../transforms/phpunit/use-count-assertion.ts';
import { useKeywordAssertion } from '../../transforms/phpunit/use-keyword-assertion.ts';
import { useStrictAssertion } from '../../transforms/phpunit/use-strict-assertion.ts';
import { useStub } from '../../transforms/phpunit/use-stub.ts';
import type { PackContents } from '../api/pack.ts';
import { impossibleAssertion } from '../rules/phpunit/impossible-assertion.ts';
import { phpunitTypes } from '../rules/phpunit/phpunit-types.ts';
import { redundantAssertion } from '../rules/phpunit/redundant-assertion.ts';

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
