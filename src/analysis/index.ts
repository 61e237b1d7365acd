/** What a rule is (`defineRule`), and the `Analysis` through which it asks the layers below. */

export type { LibraryFeature } from './library-features.ts';
export { allowsVersionBelow, hasFeature } from './library-features.ts';
export { isCertainlyMissing } from './missing-class.ts';
export {
  escapeRegExp,
  isOwnNamespace,
  ownRootNamespaceTest,
  rootNamespaceOf,
} from './own-namespaces.ts';
export type {
  Analysis,
  Collector,
  FileAnalysis,
  Handlers,
  OptionsOf,
  ProjectRuleContext,
  Rule,
  RuleContext,
  RuleSetup,
} from './rule.ts';
export { defineRule, packOf } from './rule.ts';
export type { CodePlace } from './test-code.ts';
export {
  isTestClass,
  isTestCode,
  isTestPlace,
  looksLikeTestCaseFile,
  looksLikeTestClass,
  looksLikeTestData,
  looksLikeTestPath,
  testSettingsOf,
} from './test-code.ts';
