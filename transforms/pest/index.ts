import type { PackContents } from '#pack';
import { chainTypes } from '../../rules/pest/chain-types.ts';
import { duplicateDescription } from '../../rules/pest/duplicate-description.ts';
import { emptyDescribe } from '../../rules/pest/empty-describe.ts';
import { impossibleExpectation } from '../../rules/pest/impossible-expectation.ts';
import { invalidCovers } from '../../rules/pest/invalid-covers.ts';
import { invalidGroup } from '../../rules/pest/invalid-group.ts';
import { invalidRepeat } from '../../rules/pest/invalid-repeat.ts';
import { invalidThrows } from '../../rules/pest/invalid-throws.ts';
import { testCaseTypes } from '../../rules/pest/test-case-types.ts';
import { wrongValueType } from '../../rules/pest/wrong-value-type.ts';
import { dropRedundantLink } from './drop-redundant-link.ts';
import { dropStatic } from './drop-static.ts';
import { markTodo } from './mark-todo.ts';
import { bindHook, unnestHook } from './run-for-each-test.ts';

export const rules: PackContents['rules'] = [
  markTodo,
  dropStatic,
  unnestHook,
  bindHook,
  invalidRepeat,
  duplicateDescription,
  impossibleExpectation,
  dropRedundantLink,
  wrongValueType,
  invalidThrows,
  invalidCovers,
  emptyDescribe,
  invalidGroup,
];

export const typeProviders: PackContents['typeProviders'] = [chainTypes, testCaseTypes];
