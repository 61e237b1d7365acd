import { ALL_FIXES, check, fix, SAFE_FIXES } from '../../src/engine/index.ts';
import { Rewrite } from '../../src/rewrite/define-rewrite.ts';
import { projectWith } from '../cli/run-phplx.ts';
import { projectIn } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

/** Runs one rewrite on a file as `phplx rewrite` does. `grades` has what became of each match. */
export async function rewritten(
  pattern: string,
  replacement: string,
  code: string,
  { where = {}, isUnsafe = false } = {},
) {
  const rewrite = new Rewrite({ id: 'a/b', message: 'm', pattern, replacement, where });
  const isOnePass = rewrite.matchesOwnResult;
  const rules = [rewrite.asRule(isOnePass)];
  const packs = [{ name: 'a', summary: '', onByDefault: true, load: async () => ({ rules }) }];
  const session = await openSession(
    projectIn(projectWith({ 'a.php': `<?php ${code}` }), { phpVersion: 803 }),
    { packs },
  );
  const grades = check(session).findings.map((each) => each.refusal ?? each.caution ?? 'safe');
  const { changes, skipped } = await fix(session, {
    accepts: isUnsafe ? ALL_FIXES : SAFE_FIXES,
    isOnePass,
  });
  if (skipped.length > 0) throw new Error(JSON.stringify(skipped));
  return { code: changes[0]?.diff.after.slice('<?php '.length) ?? code, grades };
}
