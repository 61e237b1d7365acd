/**
 * What prettier-php has printed in earlier runs. Fixes use a few templates over and over, and
 * loading prettier would take a tenth of a short run.
 */
import { BUILD, CacheFile } from '#project';
import { printedFragments } from '#syntax';

/** The newest are kept. */
const KEPT_FRAGMENTS = 500;

/** Does work that may print. */
export async function withPrintedFragments<Result>(
  folder: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const file = new CacheFile(folder, `printed-${BUILD}`);
  const earlier: [string, string][] = JSON.parse(file.read()?.toString() ?? '[]');
  for (const [fragment, text] of earlier) printedFragments.set(fragment, text);
  const countBefore = printedFragments.size;
  const result = await work();
  if (printedFragments.size > countBefore)
    file.write([Buffer.from(JSON.stringify([...printedFragments].slice(-KEPT_FRAGMENTS)))]);
  return result;
}
