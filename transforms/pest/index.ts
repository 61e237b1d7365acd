import type { PackContents } from '#pack';
import { duplicateDescription } from '../../rules/pest/duplicate-description.ts';
import { emptyDescribe } from '../../rules/pest/empty-describe.ts';
import { impossibleExpectation } from '../../rules/pest/impossible-expectation.ts';
import { invalidCovers } from '../../rules/pest/invalid-covers.ts';
import { invalidGroup } from '../../rules/pest/invalid-group.ts';
import { invalidRepeat } from '../../rules/pest/invalid-repeat.ts';
import { invalidThrows } from '../../rules/pest/invalid-throws.ts';
import { chainTypes } from '../../rules/pest/types/chain-types.ts';
import { testCaseTypes } from '../../rules/pest/types/test-case-types.ts';
import { wrongValueType } from '../../rules/pest/wrong-value-type.ts';
import { dropRedundantMatcher } from './drop-redundant-matcher.ts';
import { dropStatic } from './drop-static.ts';
import { markTodo } from './mark-todo.ts';
import { useEachHookForThis } from './use-each-hook-for-this.ts';
import { useEachHookInDescribe } from './use-each-hook-in-describe.ts';

export const rules: PackContents['rules'] = [
  markTodo,
  dropStatic,
  useEachHookInDescribe,
  useEachHookForThis,
  invalidRepeat,
  duplicateDescription,
  impossibleExpectation,
  dropRedundantMatcher,
  wrongValueType,
  invalidThrows,
  invalidCovers,
  emptyDescribe,
  invalidGroup,
];

export const typeProviders: PackContents['typeProviders'] = [chainTypes, testCaseTypes];
