/**
 * Finds code by a pattern that is written in PHP, and puts other code in its place. `phplx rewrite`,
 * the `rewrites` of phplx.json and the inlining of deprecated calls all go through `substitute`.
 */

export type { Binding, PatternMatch } from './bindings.ts';
export { parametersOfCall } from './bindings.ts';
export {
  analysisOf,
  defineRewrite,
  Rewrite,
  type RewriteDefinition,
  replaceMatch,
} from './define-rewrite.ts';
export { Pattern, pattern } from './pattern.ts';
export type { Snippet } from './snippet.ts';
export { nodesIn, parseSnippet, restNameOf } from './snippet.ts';
export { substitute } from './substitute.ts';
export { parseWhere } from './where.ts';
