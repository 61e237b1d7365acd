import { defineTransform } from '#editing';
import { thisInStaticHook } from '../../rules/pest/this-in-static-hook.ts';
import { explanation, runForEachTest } from './hooks/run-for-each-test.ts';

export const useEachHookForThis = defineTransform(thisInStaticHook, {
  explanation,
  fix: runForEachTest,
});
