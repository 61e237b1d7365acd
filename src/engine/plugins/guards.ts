/**
 * Catches the slips that a compiler would, since none has seen a custom rule. Each would otherwise be
 * silent, or fail far from its cause. The checker names the rule and the file.
 */

import type { Handlers, Rule } from '#analysis';
import type { Fix, Refusal, Transform } from '#editing';
import { isRecord, nearest } from '#project';
import { NODE_KINDS, type Range } from '#syntax';

const KINDS = new Set(NODE_KINDS);

export function guarded(entry: Rule | Transform): Rule | Transform {
  if (!('rule' in entry)) return guardedRule(entry);
  return {
    ...entry,
    rule: guardedRule(entry.rule),
    fix: (data, context) => checkOutcome(requireSynchronous(entry.fix(data, context))),
  };
}

function guardedRule(rule: Rule): Rule {
  const check: Rule['check'] = (context) => {
    const report: typeof context.report = (at, message, data) => {
      checkReport(at, message);
      context.report(at, message, data);
    };
    return guardedHandlers(requireSynchronous(rule.check?.({ ...context, report })));
  };
  const checkProject: Rule['checkProject'] = (context) => {
    const report: typeof context.report = (file, at, message, data) => {
      if (typeof file?.path !== 'string') throw new Error('report() takes a file first');
      checkReport(at, message);
      context.report(file, at, message, data);
    };
    requireSynchronous(rule.checkProject?.({ ...context, report }));
  };
  return { ...rule, check: rule.check && check, checkProject: rule.checkProject && checkProject };
}

function guardedHandlers(handlers: Handlers | undefined): Handlers {
  const entries = Object.entries(handlers ?? {}) as [string, (node: unknown) => unknown][];
  const [unknownKind] = entries.find(([kind]) => !KINDS.has(kind)) ?? [];
  if (unknownKind !== undefined) {
    const meant = nearest(unknownKind, KINDS);
    throw new Error(`no node is of the kind "${unknownKind}"${meant ? ` (try "${meant}")` : ''}`);
  }
  return Object.fromEntries(
    entries.map(([kind, handle]) => [kind, (node: unknown) => requireSynchronous(handle(node))]),
  );
}

function checkReport(at: Range | undefined, message: unknown): void {
  const isRange = Number.isInteger(at?.start) && Number.isInteger(at?.end);
  if (!isRange || typeof message !== 'string')
    throw new Error('report() takes a node or a range, and then a message');
}

function checkOutcome(outcome: Fix | Refusal | undefined): Fix | Refusal | undefined {
  if (!outcome || outcome.kind === 'refusal') return outcome ?? undefined;
  if (!Array.isArray(outcome.edits) || !outcome.edits.every((edit) => isRecord(edit) && edit.path))
    throw new Error('fix() must give safe(edits), unsafe(caution, edits) or refuse(reason)');
  if (outcome.edits.some(({ pieces }) => /[\u0100-\uffff]/.test(JSON.stringify(pieces))))
    throw new Error('new code must be bytes: pass text that is not ASCII through toBytes()');
  return outcome;
}

function requireSynchronous<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  // Left unhandled, a rejection would end the process.
  result.catch(() => {});
  throw new Error('a rule and its transform cannot be async');
}
