/**
 * Chooses the rules, runs them, and applies their fixes until nothing changes. Ignores, the baseline,
 * the cache, plug-ins and worker threads are here too.
 */

export {
  countFindings,
  entriesWithin,
  findBaseline,
  formatBaseline,
  ownBaselineOf,
  readBaseline,
} from './baseline/baseline-file.ts';
export { matchBaseline, updatedBaseline } from './baseline/matching.ts';
export { findingsInPhpStanBaseline } from './baseline/phpstan-baseline.ts';
export { excerptOf } from './excerpt.ts';
export type { Finding, Skipped } from './finding.ts';
export { internalError, problemKey } from './finding.ts';
export { unusedIgnore } from './ignores/unused-ignore.ts';
export { DiskWatcher } from './live/disk-watcher.ts';
export { LiveProject } from './live/live-project.ts';
export { ALL_FIXES, SAFE_FIXES } from './loop.ts';
export { withPlugins } from './plugins/custom-packs.ts';
export { DEFAULT_PACK, isRuleId } from './plugins/exports.ts';
export { packsOf } from './plugins/project-packs.ts';
export { previewFix } from './preview.ts';
export type { Change, ReportedFinding, RunResult, TakenBack } from './result.ts';
export { reportFindings } from './result.ts';
export { describeUnknown, namesIn } from './rule-names.ts';
export type { FixOptions } from './run.ts';
export { check, fix, openSession } from './run.ts';
export { saveChanges } from './save.ts';
export { isPackUsed } from './selection.ts';
export type { Progress } from './session.ts';
export { compareText, Session } from './session.ts';
export { joinResults, offersOf, rulesOf, runOnSubprojects } from './subprojects.ts';
export { runWorker } from './threads/worker.ts';
export { fixAndVerify } from './verify/fix-and-verify.ts';
export { recoverTrial } from './verify/trial-files.ts';
