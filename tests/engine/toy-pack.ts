/** Rules of a line or two, with which the tests steer the engine. */

import { defineRule } from '../../src/analysis/rule.ts';
import { type Fix, type Refusal, safe } from '../../src/editing/fix.ts';
import { defineTransform, type TransformContext } from '../../src/editing/transform.ts';
import { type FixOptions, fix, SAFE_FIXES } from '../../src/engine/index.ts';
import type { RunResult } from '../../src/engine/result.ts';
import type { Pack, PackContents } from '../../src/pack/pack.ts';
import type { Call } from '../../src/syntax/nodes.ts';
import { type Files, projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

type Rules = PackContents['rules'];
type Fixer = (call: Call, context: TransformContext<unknown>) => Fix | Refusal | undefined;

export function packOf(rules: Rules): Pack {
  return { name: 'toy', summary: '', onByDefault: true, load: async () => ({ rules }) };
}

/** The rule `toy/<name>` reports each call of the function of that name. */
export function onCall(name: string, fixer: Fixer) {
  const rule = defineRule<Call>({
    id: `toy/${name}`,
    summary: '',
    explanation: '',
    check: ({ file, report }) => ({
      call(node) {
        if (file.textOf(node.callee) === name) report(node.callee, `${name}() is called.`, node);
      },
    }),
  });
  return defineTransform(rule, { explanation: '', fix: fixer });
}

export function rename(from: string, to: string) {
  return onCall(from, (call, { edit }) => safe(edit.replace(call.callee, to)));
}

/** Fixes in memory. `texts` holds the changed files alone. */
export async function fixWith(
  rules: Rules,
  files: Files,
  { paths, ...options }: Partial<FixOptions> & { paths?: string[] } = {},
) {
  const sandbox = sandboxOf(files);
  const session = await openSession(projectIn(sandbox), { packs: [packOf(rules)], paths });
  const result = await fix(session, { accepts: SAFE_FIXES, ...options });
  return { ...result, sandbox, texts: textsOf(result), errors: errorsOf(result) };
}

export function errorsOf({ skipped }: RunResult): string[] {
  return skipped.map(({ path, reason }) => `${path}: ${reason}`);
}

function textsOf({ changes }: RunResult): Record<string, string> {
  return Object.fromEntries(changes.map(({ file, diff }) => [file, diff.after]));
}
