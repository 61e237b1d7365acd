/** What goes to which stream. */

import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { FileDiff } from '#editing';
import type { RunResult, Session } from '#engine';
import { rulesOf } from '#engine';
import { findUpward, leavesRoot, projectPath } from '#project';
import type { Format, SummaryOptions } from '#report';
import {
  colorsFor,
  FORMATTERS,
  formatColoredDiff,
  formatFinding,
  formatHookSummary,
  formatSummary,
  relocated,
} from '#report';

/** The text of all findings at once can take hundreds of megabytes. */
const FINDINGS_PER_WRITE = 1000;

interface OutputOptions extends Omit<SummaryOptions, 'rules'> {
  format: Format;
  /** One for each subproject. */
  sessions: readonly Session[];
  /** Standard output holds something else, so the findings go to standard error. */
  isOutputTaken?: boolean;
  /** Git runs this as its pre-commit hook. */
  isHook?: boolean;
}

export async function printResult(result: RunResult, options: OutputOptions): Promise<void> {
  const { stdout, stderr } = process;
  const { format, sessions, mode, isOutputTaken, isHook } = options;
  const { root } = (sessions[0] as Session).workspace.project;
  const folderInRepository = folderInRepositoryOf(root);
  const cwd = realpathSync.native('.');
  const fromCwd = (path: string) => projectPath(cwd, resolve(root, path));
  const shown = cwd === root ? result : relocated(result, fromCwd);
  if (format === 'text') {
    if (mode === 'preview') shown.notes.push(...printPatch(result, root, cwd));
    const stream = mode === 'preview' || isOutputTaken ? stderr : stdout;
    const colors = colorsFor(stream);
    for (let first = 0; first < shown.findings.length; first += FINDINGS_PER_WRITE) {
      const some = shown.findings.slice(first, first + FINDINGS_PER_WRITE);
      stream.write(some.map((finding) => formatFinding(finding, colors)).join(''));
    }
  } else {
    const formatter = await FORMATTERS[format]();
    stdout.write(await formatter(result, { sessions, folderInRepository }));
  }
  const rules = rulesOf(sessions).map(({ rule }) => rule);
  stderr.write(
    (isHook ? formatHookSummary : formatSummary)(shown, { ...options, rules }, colorsFor(stderr)),
  );
}

function folderInRepositoryOf(root: string): string {
  const folder = projectPath(findUpward(root, ['.git']) ?? root, root);
  return folder && `${folder}/`;
}

/**
 * Prints a patch that `git apply` takes in the current folder. Git reads the paths after a `diff --git`
 * line from the top of the repository, and any others from the current folder. It applies nothing
 * outside that folder, so for such a patch this gives a note that says where to apply it.
 */
function printPatch({ changes }: RunResult, root: string, cwd: string): string[] {
  const { stdout } = process;
  const from = (folder: string, path: string) => projectPath(folder, resolve(root, path));
  const base = changes.some(({ file }) => leavesRoot(from(cwd, file))) ? root : cwd;
  const patches = changes.map(({ file, diff }) => {
    const moved = base === root ? diff : new FileDiff(from(base, file), diff.before, diff.after);
    // A terminal gets text that is safe to show; anything else gets the exact bytes.
    return stdout.isTTY
      ? `${formatColoredDiff(moved, colorsFor(stdout))}\n`
      : moved.patch(folderInRepositoryOf(base) === '');
  });
  stdout.write(patches.join(''), stdout.isTTY ? 'utf8' : 'latin1');
  return base === cwd
    ? []
    : [`The patch reaches outside this folder, so apply it in ${projectPath(cwd, root)}.`];
}
