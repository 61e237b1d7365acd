/** The fixture harness behind `phplx test`, `phplx/testing` and phplx's own fixtures. */

export type { TestCase, TestOptions } from './contract.ts';
export type { Php } from './php.ts';
export { findPhp, NO_PHP } from './php.ts';
export { pluginCases } from './plugin-cases.ts';
export type { FixtureCase } from './suite.ts';
export { fixtureCases } from './suite.ts';
