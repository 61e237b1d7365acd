import { FileDiff } from '#editing';
import type { Finding } from './finding.ts';
import { runPass } from './pass.ts';
import { compareText, type Session } from './session.ts';

/** What a finding's fix alone would change, imports included. Nothing, if it fails verification. */
export async function previewFix(session: Session, finding: Finding): Promise<FileDiff[]> {
  const { files } = await runPass(session, [finding]);
  const { sources } = session.workspace;
  return files
    .map(({ path, text }) => new FileDiff(path, sources.read(path) as string, text))
    .filter(({ before, after }) => before !== after)
    .sort((first, second) => compareText(first.path, second.path));
}
