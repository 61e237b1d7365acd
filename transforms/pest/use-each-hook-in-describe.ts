import { defineTransform } from '#editing';
import { hookInDescribe } from '../../rules/pest/hook-in-describe.ts';
import { explanation, runForEachTest } from './hooks/run-for-each-test.ts';

export const useEachHookInDescribe = defineTransform(hookInDescribe, {
  explanation,
  fix: runForEachTest,
});
