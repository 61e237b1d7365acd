/** Removing members of a class, with their comments and the blank lines that they leave. */

import type { MemberNode } from '#graph';
import {
  type Assignment,
  type ConstantList,
  descendantsOf,
  type Expression,
  type Node,
  type Parameter,
  type PhpFile,
  type PropertyList,
  type Range,
} from '#syntax';
import { type Edit, editOf } from './fix.ts';
import {
  endOfTrailingComments,
  listRemoval,
  mergeAdjacent,
  paragraphRemoval,
  removal,
} from './layout.ts';

type MemberList = PropertyList | ConstantList;

const WHITE_SPACE = /^[ \t\r\n]*$/;

/** Nothing in these can have an effect. */
const SIDE_EFFECT_FREE: Node['kind'][] = [
  'variable',
  'string',
  'int',
  'float',
  'array',
  'arrayItem',
  'constantFetch',
  'name',
  'magicConstant',
];

/** A promoted property becomes a plain parameter, so that no argument shifts. */
export function removeMembers(file: PhpFile, members: readonly MemberNode[]): Edit[] {
  const whole = new Set<Node>();
  const edits: Edit[] = [];
  for (const member of members) {
    if (member.kind === 'parameter') edits.push(promotionRemoval(file, member));
    else if (member.kind === 'method' || member.kind === 'enumCase') whole.add(member);
  }
  const lists = members.flatMap(({ kind, parent }) =>
    kind === 'property' || kind === 'constant' ? (parent as MemberList) : [],
  );
  for (const list of new Set(lists)) {
    const items: MemberNode[] = list.kind === 'propertyList' ? list.properties : list.constants;
    const gone = items.filter((item) => members.includes(item));
    if (gone.length === items.length) whole.add(list);
    else edits.push(...itemRemovals(file, items, gone));
  }
  return [
    ...edits,
    ...paragraphRemovals(
      file,
      [...whole].map((node) => rangeWithComments(file, node)),
    ),
  ];
}

/** Each assignment is a statement of its own. A value that could have an effect stays. */
export function removeAssignments(file: PhpFile, assignments: readonly Assignment[]): Edit[] {
  const statements: Range[] = [];
  const edits: Edit[] = [];
  for (const { start, value, parent } of assignments) {
    const holder = parent?.parent;
    // `if ($a) $this->b = 1;` must keep a statement.
    if (isSideEffectFree(value) && holder?.kind === 'block') statements.push(parent as Node);
    else edits.push(editOf(file, { start, end: file.outerRange(value).start }));
  }
  const keepingComments = ({ dropsComments: _, ...edit }: Edit) => edit;
  return [...edits, ...paragraphRemovals(file, statements).map(keepingComments)];
}

/** An item of `const A = 1, B = 2;` that has a line to itself goes with that line, and with the comment at its end. */
function itemRemovals(file: PhpFile, items: MemberNode[], gone: MemberNode[]): Edit[] {
  const lineEndOf = (item: Range) => endOfTrailingComments(file, file.skipTrivia(item.end) + 1);
  const hasOwnLine = (item: Range) =>
    file.startsLine(item.start) &&
    /[,;]/.test(file.text[item.end] ?? '') &&
    lineEndOf(item) !== undefined;
  if (!items.every(hasOwnLine)) return listRemoval(file, items, gone);
  const lines = gone.map(
    (item): Edit => ({
      ...removal(file, { start: item.start, end: lineEndOf(item) as number }),
      dropsComments: true,
    }),
  );
  const last = items.findLast((item) => !gone.includes(item)) as Range;
  return last === items.at(-1)
    ? lines
    : [...lines, editOf(file, { start: last.end, end: last.end + 1 }, ';')];
}

function isSideEffectFree(value: Expression): boolean {
  return descendantsOf(value).every(
    (node) => SIDE_EFFECT_FREE.includes(node.kind) && !('isSpread' in node && node.isSpread),
  );
}

function promotionRemoval(file: PhpFile, { modifiers }: Parameter): Edit {
  const start = (modifiers[0] as Range).start;
  return editOf(file, { start, end: file.skipTrivia((modifiers.at(-1) as Range).end) });
}

/** A plain comment above can be the heading of several members, so it goes only with a lone one. */
function rangeWithComments(file: PhpFile, node: Node): Range {
  const end = endOfTrailingComments(file, node.end) ?? node.end;
  const below = file.line(file.lineOf(end) + 1) ?? '';
  const isAlone = /^\s*(?:$|\})/.test(below);
  const doc = 'doc' in node ? node.doc : null;
  let start = Math.min(node.start, doc?.start ?? node.start);
  for (const comment of isAlone ? file.commentsBefore({ start, end }).reverse() : []) {
    if (!file.startsLine(comment.start) || file.lineOf(comment.end) + 1 < file.lineOf(start)) break;
    start = comment.start;
  }
  return { start, end };
}

function paragraphRemovals(file: PhpFile, ranges: Range[]): Edit[] {
  return mergeAdjacent(file, ranges, WHITE_SPACE).flatMap((run) => {
    const edit = withBlankLineAbove(file, paragraphRemoval(file, run));
    // A method can hold text outside PHP tags, which goes with it.
    const paragraph: Edit = { ...edit, dropsComments: true, changesOutput: true };
    // Which blank lines go depends on the next line, so a fix that takes that one must wait.
    const touchesNext = file.lineOf(edit.end) <= file.lineOf(run.end) + 1;
    const next = { path: file.path, start: edit.end, end: edit.end + 1, pieces: null };
    return touchesNext ? [paragraph, next] : [paragraph];
  });
}

/** No blank line is left before a closing brace. */
function withBlankLineAbove(file: PhpFile, edit: Edit): Edit {
  const isLast =
    edit.start === file.lineStart(edit.start) && file.text[file.skipBlanks(edit.end)] === '}';
  const above = file.line(file.lineOf(edit.start) - 1);
  if (!isLast || above === undefined || !/^\s*$/.test(above)) return edit;
  return withBlankLineAbove(file, { ...edit, start: file.lineStart(edit.start - 1) });
}
