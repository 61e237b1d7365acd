import { applyEdits, Batch, type Edit, type Fix, pathsOf } from '#editing';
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

/** Applies as many of the fixes as fit together, in memory. It changes nothing in the workspace. */
export async function runPass(
  session: Session,
  candidates: readonly Finding[],
): Promise<PassResult> {
  const broken: PassResult['broken'] = [];
  let remaining = candidates;
  for (;;) {
    const batch = new Batch();
    const applied = remaining.filter((finding) => batch.add(fixOf(finding) as Fix));
    const { files, failedPaths } = await applyBatch(session, batch);
    if (failedPaths.length === 0) return { files, applied, broken };
    const dropped = new Set<Finding>();
    for (const path of failedPaths) {
      const suspects = applied.filter((finding) => pathsOf(fixOf(finding) as Fix).includes(path));
      const culprits = await findCulprits(session, path, suspects);
      broken.push(...culprits);
      // Where each fix holds alone, they only clash: one goes now and the rest in later passes.
      const leftOut =
        culprits.length > 0 ? culprits.map(({ finding }) => finding) : suspects.slice(1);
      for (const finding of leftOut) dropped.add(finding);
    }
    remaining = remaining.filter((finding) => !dropped.has(finding));
  }
}

async function applyBatch(session: Session, { editsByPath }: Batch) {
  const files: NewText[] = [];
  const failedPaths: string[] = [];
  for (const [path, edits] of editsByPath) {
    session.progress('Fixing', files.length, editsByPath.size);
    try {
      const result = await applyTo(session, path, edits);
      const tree = result instanceof PhpFile ? result : undefined;
      // The trees of a whole project would not fit in memory.
      const kept = editsByPath.size <= FEW_FILES ? tree : undefined;
      files.push({ path, text: result.text, summary: tree && summarize(tree), tree: kept });
    } catch {
      failedPaths.push(path);
    }
  }
  return { files, failedPaths };
}

async function findCulprits(
  session: Session,
  path: string,
  suspects: Finding[],
): Promise<PassResult['broken']> {
  const culprits: PassResult['broken'] = [];
  for (const finding of suspects) {
    const alone = new Batch();
    alone.add(fixOf(finding) as Fix);
    try {
      await applyTo(session, path, alone.editsByPath.get(path) ?? []);
    } catch (error) {
      culprits.push({
        finding,
        error: new Error(`its fix was dropped, because ${causeOf(error)}`, { cause: error }),
      });
    }
  }
  return culprits;
}

function applyTo({ workspace }: Session, path: string, edits: Edit[]): Promise<SourceText> {
  const { sources, symbols } = workspace;
  const file = sources.isPhp(path) ? sources.open(path) : sources.text(path);
  if (file instanceof Unreadable) throw new Error(file.reason);
  if (!file) throw new Error(`${path} cannot be read`);
  return applyEdits(file, edits, symbols);
}
