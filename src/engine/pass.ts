import { applyEdits, type Edit, type Fix, FixBatch, pathsOf } from '#editing';
import { causeOf, FEW_FILES, Unreadable } from '#project';
import { summarize } from '#symbols';
import { PhpFile, type SourceText } from '#syntax';
import { type Finding, fixOf } from './finding.ts';
import type { Session } from './session.ts';
import type { NewText } from './workspace.ts';

export interface PassResult {
  /** The new text of each file that changed. */
  files: NewText[];
  applied: Finding[];
  /** Fixes whose result did not pass verification. */
  broken: { finding: Finding; error: unknown }[];
}

/** Edits that were applied to a file ahead of the pass, with the result. */
export type AppliedAhead = Map<string, { edits: readonly Edit[]; file: NewText }>;

/**
 * Applies a file's own fixes as the pass most likely will. Right after the file's check, that needs
 * no second parse. If other fixes reach the file after all, the pass does not use the result.
 */
export async function applyAhead(
  session: Session,
  path: string,
  findings: readonly Finding[],
  results: AppliedAhead,
): Promise<void> {
  const batch = new FixBatch();
  for (const finding of findings) batch.add(fixOf(finding) as Fix);
  const edits = batch.editsByPath.get(path);
  if (!edits) return;
  try {
    results.set(path, { edits, file: await newTextOf(session, path, edits, false) });
  } catch {
    // The pass meets the same error, and finds out which fix causes it.
  }
}

/** Applies as many of the fixes as fit together, in memory. It changes nothing in the workspace. */
export async function runPass(
  session: Session,
  candidates: readonly Finding[],
  ahead: AppliedAhead = new Map(),
): Promise<PassResult> {
  const broken: PassResult['broken'] = [];
  let remaining = candidates;
  for (;;) {
    const batch = new FixBatch();
    const applied = remaining.filter((finding) => batch.add(fixOf(finding) as Fix));
    const { files, failedPaths } = await applyBatch(session, batch, ahead);
    if (failedPaths.length === 0) return { files, applied, broken };
    const dropped = new Set<Finding>();
    for (const path of failedPaths) {
      const fixesOfFile = applied.filter((finding) =>
        pathsOf(fixOf(finding) as Fix).includes(path),
      );
      const brokenFixes = await findBrokenFixes(session, path, fixesOfFile);
      broken.push(...brokenFixes);
      // Where each fix holds alone, they only clash: one goes now and the rest in later passes.
      const leftOut =
        brokenFixes.length > 0 ? brokenFixes.map(({ finding }) => finding) : fixesOfFile.slice(1);
      for (const finding of leftOut) dropped.add(finding);
    }
    remaining = remaining.filter((finding) => !dropped.has(finding));
  }
}

async function applyBatch(session: Session, { editsByPath }: FixBatch, ahead: AppliedAhead) {
  const files: NewText[] = [];
  const failedPaths: string[] = [];
  for (const [path, edits] of editsByPath) {
    session.progress('Fixing', files.length, editsByPath.size);
    try {
      const ready = ahead.get(path);
      const isReady =
        ready?.edits.length === edits.length && edits.every((edit, at) => edit === ready.edits[at]);
      // The trees of a whole project would not fit in memory.
      const keepsTree = editsByPath.size <= FEW_FILES;
      files.push(isReady ? ready.file : await newTextOf(session, path, edits, keepsTree));
    } catch {
      failedPaths.push(path);
    }
  }
  return { files, failedPaths };
}

async function newTextOf(
  session: Session,
  path: string,
  edits: Edit[],
  keepsTree: boolean,
): Promise<NewText> {
  const result = await applyTo(session, path, edits, keepsTree);
  const { text } = result;
  const tree = result instanceof PhpFile ? result : undefined;
  return { path, text, summary: tree && summarize(tree), tree: keepsTree ? tree : undefined };
}

async function findBrokenFixes(
  session: Session,
  path: string,
  fixesOfFile: Finding[],
): Promise<PassResult['broken']> {
  const brokenFixes: PassResult['broken'] = [];
  for (const finding of fixesOfFile) {
    const alone = new FixBatch();
    alone.add(fixOf(finding) as Fix);
    try {
      await applyTo(session, path, alone.editsByPath.get(path) ?? []);
    } catch (error) {
      brokenFixes.push({
        finding,
        error: new Error(`its fix was dropped, because ${causeOf(error)}`, { cause: error }),
      });
    }
  }
  return brokenFixes;
}

function applyTo(
  { workspace }: Session,
  path: string,
  edits: Edit[],
  needsBodies = false,
): Promise<SourceText> {
  const { sources, symbols } = workspace;
  const file = sources.isPhp(path) ? sources.openOnce(path) : sources.text(path);
  if (file instanceof Unreadable) throw new Error(file.reason);
  if (!file) throw new Error(`${path} cannot be read`);
  return applyEdits(file, edits, symbols, { needsBodies });
}
